CREATE TEMPORARY VIEW texts AS VALUES ('harbour', 2), ('a😀b𝒳c', -3), ('  two words ', 0), ('', 1), ('a long line of plain text, with 😀 near its end', 34), (NULL, 1), ('x', NULL) AS t(s, n);

SELECT s, length(s), octet_length(s), bit_length(s), upper(s), lcase(s), initcap(s), ascii(s), soundex(s), quote(s) FROM texts;
--> columns [["s","string"],["length(s)","int"],["octet_length(s)","int"],["bit_length(s)","int"]]
--> columns [["upper(s)","string"],["lcase(s)","string"],["initcap(s)","string"],["ascii(s)","int"]]
--> columns [["soundex(s)","string"],["quote(s)","string"]]
--> rows [["harbour","7","7","56","HARBOUR","harbour","Harbour","104","H616","'harbour'"]]
--> rows [["a😀b𝒳c","5","11","88","A😀B𝒳C","a😀b𝒳c","A😀b𝒳c","97","A120","'a😀b𝒳c'"]]
--> rows [["  two words ","12","12","96","  TWO WORDS ","  two words ","  Two Words ","32","  two words ","'  two words '"]]
--> rows [["","0","0","0","","","","0","","''"]]
--> rows [["a long line of plain text, with 😀 near its end","46","49","392","A LONG LINE OF PLAIN TEXT, WITH 😀 NEAR ITS END","a long line of plain text, with 😀 near its end","A Long Line Of Plain Text, With 😀 Near Its End","97","A452","'a long line of plain text, with 😀 near its end'"]]
--> rows [[null,null,null,null,null,null,null,null,null,null],["x","1","1","8","X","x","X","120","X000","'x'"]]
SELECT substr(s, n), substring(s FROM n FOR 2), substring(s, -9, 6), left(s, n), right(s, n), overlay(s PLACING '#' FROM n), overlay(s, 'ab', 2, n) FROM texts;
--> columns [["substr(s, n, 2147483647)","string"],["substring(s, n, 2)","string"],["substring(s, -9, 6)","string"]]
--> columns [["left(s, n)","string"],["right(s, n)","string"],["overlay(s, #, n, -1)","string"]]
--> columns [["overlay(s, ab, 2, n)","string"]]
--> rows [["arbour","ar","harb","ha","ur","h#rbour","habbour"],["b𝒳c","b𝒳","a😀","","","#𝒳c","aab𝒳c"]]
--> rows [["  two words ","  ","wo wor","","","#  two words "," ab two words "],["","","","","","#","ab"]]
--> rows [[" near its end"," n","r its ","a long line of plain text, with 😀 ","of plain text, with 😀 near its end","a long line of plain text, with 😀#near its end","aabear its end"]]
--> rows [[null,null,null,null,null,null,null],[null,null,"",null,null,null,null]]
SELECT lpad(s, 6, '😀-'), rpad(s, n, ''), lpad(s, n), repeat('ab', n % 4), trim(s), trim(BOTH 'ac😀' FROM s), trim(LEADING FROM s), trim(TRAILING 'r' FROM s), btrim(s, ' t') FROM texts;
--> columns [["lpad(s, 6, 😀-)","string"],["rpad(s, n, )","string"],["lpad(s, n,  )","string"]]
--> columns [["repeat(ab, (n % 4))","string"],["trim(s)","string"],["TRIM(BOTH ac😀 FROM s)","string"]]
--> columns [["ltrim(s)","string"],["TRIM(TRAILING r FROM s)","string"],["btrim(s,  t)","string"]]
--> rows [["harbou","ha","ha","abab","harbour","harbour","harbour","harbou","harbour"]]
--> rows [["😀a😀b𝒳c","","","","a😀b𝒳c","b𝒳","a😀b𝒳c","a😀b𝒳c","a😀b𝒳c"]]
--> rows [["  two ","","","","two words","  two words ","two words ","  two words ","wo words"]]
--> rows [["😀-😀-😀-",""," ","ab","","","","",""]]
--> rows [["a long","a long line of plain text, with 😀 ","a long line of plain text, with 😀 ","abab","a long line of plain text, with 😀 near its end"," long line of plain text, with 😀 near its end","a long line of plain text, with 😀 near its end","a long line of plain text, with 😀 near its end","a long line of plain text, with 😀 near its end"]]
--> rows [[null,null,null,"ab",null,null,null,null,null],["😀-😀-😀x",null,null,null,"x","x","x","x","x"]]
SELECT locate('b', s, n), position('𝒳' IN s), instr(s, ''), instr(s, 'near'), contains(s, 'r'), startswith(s, 'a'), endswith(s, ''), levenshtein(s, 'a😀c'), levenshtein(s, 'x', n) FROM texts;
--> columns [["locate(b, s, n)","int"],["locate(𝒳, s, 1)","int"],["instr(s, )","int"],["instr(s, near)","int"]]
--> columns [["contains(s, r)","boolean"],["startswith(s, a)","boolean"],["endswith(s, )","boolean"]]
--> columns [["levenshtein(s, a😀c)","int"],["levenshtein(s, x, n)","int"]]
--> rows [["4","0","1","0","true","false","true","6","-1"],["0","4","1","0","false","true","true","2","-1"]]
--> rows [["0","0","1","0","true","false","true","12","-1"],["0","0","1","0","false","false","true","3","1"]]
--> rows [["0","0","1","35","true","true","true","44","-1"],[null,null,null,null,null,null,null,null,null]]
--> rows [["0","0","1","0","false","false","true","3","0"]]
SELECT concat_ws('-', s, NULL, array(s, NULL), n), concat_ws(s, 'a', 'b'), elt(n, s, 'other'), decode(n, 1, 'one', NULL, 'none', 2, s), replace(s, 'r'), translate(s, 'a😀r', '𝒳_'), mask(s) FROM texts;
--> columns [["concat_ws(-, s, NULL, array(s, NULL), n)","string"],["concat_ws(s, a, b)","string"]]
--> columns [["elt(n, s, other)","string"],["decode(n, 1, one, NULL, none, 2, s)","string"]]
--> columns [["replace(s, r, )","string"],["translate(s, a😀r, 𝒳_)","string"],["mask(s, X, x, n, NULL)","string"]]
--> rows [["harbour-harbour-2","aharbourb","other","harbour","habou","h𝒳bou","xxxxxxx"]]
--> rows [["a😀b𝒳c-a😀b𝒳c--3","aa😀b𝒳cb",null,null,"a😀b𝒳c","𝒳_b𝒳c","x😀x𝒳x"]]
--> rows [["  two words -  two words -0","a  two words b",null,null,"  two wods ","  two wods ","  xxx xxxxx "]]
--> rows [["--1","ab","","one","","",""]]
--> rows [["a long line of plain text, with 😀 near its end-a long line of plain text, with 😀 near its end-34","aa long line of plain text, with 😀 near its endb",null,null,"a long line of plain text, with 😀 nea its end","𝒳 long line of pl𝒳in text, with _ ne𝒳 its end","x xxxx xxxx xx xxxxx xxxx, xxxx 😀 xxxx xxx xxx"]]
--> rows [["1",null,null,"one",null,null,null],["x-x","axb",null,"none","x","x","x"]]
SELECT substring_index('aaaa', 'aa', 2), substring_index('a/b/c', '/', -2), split_part('a--b--', '--', -1), split_part('a/b', '/', 2), split_part('a/b', '', 1), find_in_set('', 'a,,b'), chr(321), chr(-1);
--> columns [["substring_index(aaaa, aa, 2)","string"],["substring_index(a/b/c, /, -2)","string"]]
--> columns [["split_part(a--b--, --, -1)","string"],["split_part(a/b, /, 2)","string"]]
--> columns [["split_part(a/b, , 1)","string"],["find_in_set(, a,,b)","int"],["chr(321)","string"]]
--> columns [["chr(-1)","string"]]
--> rows [["a","b/c","","b","a/b","2","A",""]]
SELECT initcap('ßa ǆa ΑΣ ﬁx ᾳa'), lower('İΑΣ'), soundex('Ashcraft'), soundex('Pfister'), luhn_check('1230'), luhn_check('12 30');
--> columns [["initcap(ßa ǆa ΑΣ ﬁx ᾳa)","string"],["lower(İΑΣ)","string"],["soundex(Ashcraft)","string"]]
--> columns [["soundex(Pfister)","string"],["luhn_check(1230)","boolean"],["luhn_check(12 30)","boolean"]]
--> rows [["Ssa ǅa Ας Fix ᾼa","i̇ας","A261","P236","true","false"]]
--! rejected
SELECT split_part('a/b', '/', 0);
--> error "INVALID_INDEX_OF_ZERO"

-- Binary.
SELECT hex(substr(X'0102FF', -2)), hex(lpad(X'01', 3)), hex(overlay(X'010203', X'FF', 2)), length(X'C3A9'), contains(X'C3A9', X'A9'), hex(elt(2, X'01', X'02'));
--> columns [["hex(substr(X'0102FF', -2, 2147483647))","string"],["hex(lpad(X'01', 3, X'00'))","string"]]
--> columns [["hex(overlay(X'010203', X'FF', 2, -1))","string"],["length(X'C3A9')","int"]]
--> columns [["contains(X'C3A9', X'A9')","boolean"],["hex(elt(2, X'01', X'02'))","string"]]
--> rows [["02FF","000001","01FF03","2","true","02"]]
SELECT hex(encode('é😀', 'UTF-16')), hex(encode('é😀', 'utf-32')), hex(encode('é', 'ISO-8859-1')), decode(X'FFFEE900', 'UTF-16'), is_valid_utf8(X'EDA080'), try_validate_utf8(X'C3'), make_valid_utf8(X'61E282');
--> columns [["hex(encode(é😀, UTF-16))","string"],["hex(encode(é😀, utf-32))","string"]]
--> columns [["hex(encode(é, ISO-8859-1))","string"],["decode(X'FFFEE900', UTF-16)","string"]]
--> columns [["is_valid_utf8(X'EDA080')","boolean"],["try_validate_utf8(X'C3')","string"]]
--> columns [["make_valid_utf8(X'61E282')","string"]]
--> rows [["FEFF00E9D83DDE00","000000E90001F600","E9","é","false",null,"a�"]]
SELECT base64(repeat('xyz', 20)), hex(unbase64('/w!')), hex(to_binary('abc')), hex(try_to_binary('/w=', 'base64')), to_char(X'FF00', 'base64'), to_varchar(X'FF00', 'hex');
--> columns [["base64(repeat(xyz, 20))","string"],["hex(unbase64(/w!))","string"],["hex(to_binary(abc))","string"]]
--> columns [["hex(try_to_binary(/w=, base64))","string"],["base64(X'FF00')","string"]]
--> columns [["to_varchar(X'FF00')","string"]]
--> rows [["eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6eHl6\r\neHl6","FF","0ABC",null,"/wA=","FF00"]]
--! rejected
SELECT encode('é', 'US-ASCII');
--> error "MALFORMED_CHARACTER_CODING"
--! rejected
SELECT unbase64('QQ=');
--> error "IllegalArgumentException"

-- Formats.
CREATE TEMPORARY VIEW amounts AS VALUES (1234.5), (-0.25), (0), (-99999), (7.125), (NULL) AS t(x);

SELECT to_char(x, '9,999.99'), to_char(x, 'S0000.9'), to_char(x, '$99,999.999PR'), to_char(x, '999MI'), format_number(x, 2), format_number(x, '#.0#;(#)'), format_number(double(x), '0%') FROM amounts;
--> columns [["to_char(x, 9,999.99)","string"],["to_char(x, S0000.9)","string"],["to_char(x, $99,999.999PR)","string"]]
--> columns [["to_char(x, 999MI)","string"],["format_number(x, 2)","string"],["format_number(x, #.0#;(#))","string"]]
--> columns [["format_number(x, 0%)","string"]]
--> rows [["1,234.50","+1234.5","$ 1,234.500  ","### ","1,234.50","1234.5","123450%"]]
--> rows [["    0.25","-####.#","<$     0.250>","###-","-0.25","(.25)","-25%"]]
--> rows [["    0.00","+0000.0","$     0.000  ","    ","0.00",".0","0%"]]
--> rows [["# ###.##","-####.#","<$99,999.000>","###-","-99,999.00","(99999.0)","-9999900%"]]
--> rows [["# ###.##","+####.#","$     7.125  ","### ","7.12","7.12","712%"],[null,null,null,null,null,null,null]]
SELECT format_number(0.15D, 1), format_number(2.5D, 0), format_number(1E23D, 0), format_number(double('-inf'), 1), format_number(1, -1);
--> columns [["format_number(0.15, 1)","string"],["format_number(2.5, 0)","string"]]
--> columns [["format_number(1.0E23, 0)","string"],["format_number(-inf, 1)","string"]]
--> columns [["format_number(1, -1)","string"]]
--> rows [["0.1","2","99,999,999,999,999,990,000,000","-∞",null]]
SELECT to_number('<$1,234.5>', '$9,999.99PR'), to_number(' 1 2', '999'), try_to_number('123', '9,99'), try_to_number('1', '00'), try_to_number('1.55', '9.9'), try_to_number('-1', 'S9');
--> columns [["to_number(<$1,234.5>, $9,999.99PR)","decimal(6,2)"],["to_number( 1 2, 999)","decimal(3,0)"]]
--> columns [["try_to_number(123, 9,99)","decimal(3,0)"],["try_to_number(1, 00)","decimal(2,0)"]]
--> columns [["try_to_number(1.55, 9.9)","decimal(2,1)"],["try_to_number(-1, S9)","decimal(1,0)"]]
--> rows [["-1234.50","12",null,null,null,"-1"]]
SELECT format_string('%,d|%-4d|%#x|%o|%c|%2$05d', 1234567, -1, -1Y, 8, 233), printf('%.2f|%(.1e|%g|%s|%6.2S|%b|%%', 0.125D, -1250D, 1E-5D, 1.50, 'abc', NULL);
--> columns [["format_string(%,d|%-4d|%#x|%o|%c|%2$05d, 1234567, -1, -1, 8, 233)","string"]]
--> columns [["printf(%.2f|%(.1e|%g|%s|%6.2S|%b|%%, 0.125, -1250.0, 1.0E-5, 1.50, abc, NULL)","string"]]
--> rows [["1,234,567|-1  |0xff|10|é|-0001","0.13|(1.3e+03)|1.00000e-05|1.50|    AB|false|%"]]
--! rejected
SELECT format_string('%.1f', 1.5);
--> error "IllegalArgumentException"
--! rejected
SELECT to_number('1', '9$');
--> error "INVALID_FORMAT.CUR_MUST_BEFORE_DIGIT"
--! refused UNSUPPORTED
SELECT format_number(1500, '0.0E0');
--> columns [["format_number(1500, 0.0E0)","string"]]
--> rows [["1.5E3"]]

-- Regular expressions.
CREATE TEMPORARY VIEW searches AS VALUES ('a1b22,,', '(\\d)+'), ('a,b,,', '(,)'), ('a😀b', '(x*)'), ('', '(a)?'), ('aa', '(|a)?'), ('😀ab', '(?<w>a)(b)'), ('abab', '(?>a)(b)'), ('a', NULL) AS t(s, p);

SELECT s, split(s, p), split(s, p, 2), regexp_extract(s, p), regexp_extract_all(s, p, 0), regexp_count(s, p), regexp_instr(s, p), regexp_substr(s, p), regexp_like(s, p) FROM searches;
--> columns [["s","string"],["split(s, p, -1)","array<string>"],["split(s, p, 2)","array<string>"]]
--> columns [["regexp_extract(s, p, 1)","string"],["regexp_extract_all(s, p, 0)","array<string>"]]
--> columns [["regexp_count(s, p)","int"],["regexp_instr(s, p, 0)","int"],["regexp_substr(s, p)","string"]]
--> columns [["REGEXP_LIKE(s, p)","boolean"]]
--> rows [["a1b22,,","[a, b, ,,]","[a, b22,,]","1","[1, 22]","2","2","1","true"]]
--> rows [["a,b,,","[a, b, , ]","[a, b,,]",",","[,, ,, ,]","3","2",",","true"]]
--> rows [["a😀b","[a, ?, ?, b, ]","[a, 😀b]","","[, , , , ]","5","1",null,"true"]]
--> rows [["","[]","[]","","[]","1","1",null,"true"],["aa","[a, a, ]","[a, a]","","[, , ]","3","1",null,"true"]]
--> rows [["😀ab","[😀, ]","[😀, ]","a","[ab]","1","2","ab","true"]]
--> rows [["abab","[, , ]","[, ab]","b","[ab, ab]","2","1","ab","true"],["a",null,null,null,null,null,null,null,null]]
SELECT s, regexp_replace(s, p, '<$1\\$$10>'), regexp_replace(s, '^.', '-', 2), regexp_replace(s, '\\s*', ''), split(s, ','), split(s, '', 2), split('1.2', '\\.') FROM searches;
--> columns [["s","string"],["regexp_replace(s, p, <$1\\$$10>, 1)","string"],["regexp_replace(s, ^., -, 2)","string"]]
--> columns [["regexp_replace(s, \\s*, , 1)","string"],["split(s, ,, -1)","array<string>"]]
--> columns [["split(s, , 2)","array<string>"],["split(1.2, \\., -1)","array<string>"]]
--> rows [["a1b22,,","a<1$10>b<2$20>,,","a-b22,,","a1b22,,","[a1b22, , ]","[a, 1b22,,]","[1, 2]"]]
--> rows [["a,b,,","a<,$,0>b<,$,0><,$,0>","a-b,,","a,b,,","[a, b, , ]","[a, ,b,,]","[1, 2]"]]
--> rows [["a😀b","<$0>a<$0>?<$0>?<$0>b<$0>","a-b","a😀b","[a😀b]","[a, 😀b]","[1, 2]"]]
--> rows [["","<$0>","","","[]","[]","[1, 2]"],["aa","<$0>a<$0>a<$0>","a-","aa","[aa]","[a, a]","[1, 2]"]]
--> rows [["😀ab","😀<a$a0>","😀-b","😀ab","[😀ab]","[😀, ab]","[1, 2]"]]
--> rows [["abab","<b$b0><b$b0>","a-ab","abab","[abab]","[a, bab]","[1, 2]"],["a",null,"a","a","[a]","[a]","[1, 2]"]]
SELECT regexp_replace('b', 'a', '$'), regexp_extract('b', 'a', 3), regexp_replace('ab', '(?<w>a)', '$' || '{w}$' || '{w}');
--> columns [["regexp_replace(b, a, $, 1)","string"],["regexp_extract(b, a, 3)","string"]]
--> columns [["regexp_replace(ab, (?<w>a), concat(concat($, {w}$), {w}), 1)","string"]]
--> rows [["b","","aab"]]
SELECT 'ab' AS s, s LIKE 'a/_' ESCAPE '/', 'ab' LIKE ALL ('a%', '%b'), 'ab' NOT ILIKE ANY ('A%');
--> columns [["s","string"],["lateralAliasReference(s) LIKE a/_ ESCAPE '/'","boolean"],["likeall(ab)","boolean"]]
--> columns [["notlikeany(lower(ab))","boolean"]]
--> rows [["ab","false","true","false"]]
--! rejected
SELECT regexp_replace('a', 'a', '$');
--> error "INVALID_REGEXP_REPLACE"
--! rejected
SELECT regexp_extract('a', 'a');
--> error "INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX"
--! refused UNSUPPORTED
SELECT regexp_extract('ab', '(?:(a)|b)*');
--> columns [["regexp_extract(ab, (?:(a)|b)*, 1)","string"]]
--> rows [["a"]]
--! refused UNSUPPORTED
SELECT split('aa', '(?:|a)*');
--> columns [["split(aa, (?:|a)*, -1)","array<string>"]]
--> rows [["[a, a, ]"]]

-- URLs.
CREATE TEMPORARY VIEW links AS VALUES ('HTTP://me:pw@Example.com:80/a/../b%20c?k=1%2B&j=&k=2#top'), ('http://a_b.example/x'), ('//[::1]:8'), ('mailto:me@example.com?k=1'), ('file:///tmp/é'), ('http://example.com/a b'), ('http://1.2.3.999?k'), ('') AS t(u);

SELECT u, parse_url(u, 'PROTOCOL'), parse_url(u, 'AUTHORITY'), parse_url(u, 'USERINFO'), parse_url(u, 'HOST'), parse_url(u, 'PATH') FROM links;
--> columns [["u","string"],["parse_url(u, PROTOCOL)","string"],["parse_url(u, AUTHORITY)","string"]]
--> columns [["parse_url(u, USERINFO)","string"],["parse_url(u, HOST)","string"],["parse_url(u, PATH)","string"]]
--> rows [["HTTP://me:pw@Example.com:80/a/../b%20c?k=1%2B&j=&k=2#top","HTTP","me:pw@Example.com:80","me:pw","Example.com","/a/../b%20c"]]
--> rows [["http://a_b.example/x","http","a_b.example",null,null,"/x"],["//[::1]:8",null,"[::1]:8",null,"[::1]",""]]
--> rows [["mailto:me@example.com?k=1","mailto",null,null,null,null],["file:///tmp/é","file",null,null,null,"/tmp/é"]]
--> rows [["http://example.com/a b",null,null,null,null,null],["http://1.2.3.999?k","http","1.2.3.999",null,null,""]]
--> rows [["",null,null,null,null,""]]
SELECT u, parse_url(u, 'FILE'), parse_url(u, 'QUERY'), try_parse_url(u, 'QUERY', 'k'), parse_url(u, 'QUERY', 'j'), parse_url(u, 'REF'), parse_url(u, 'host') FROM links;
--> columns [["u","string"],["parse_url(u, FILE)","string"],["parse_url(u, QUERY)","string"]]
--> columns [["try_parse_url(u, QUERY, k)","string"],["parse_url(u, QUERY, j)","string"]]
--> columns [["parse_url(u, REF)","string"],["parse_url(u, host)","string"]]
--> rows [["HTTP://me:pw@Example.com:80/a/../b%20c?k=1%2B&j=&k=2#top","/a/../b%20c?k=1%2B&j=&k=2","k=1%2B&j=&k=2","1%2B","","top",null]]
--> rows [["http://a_b.example/x","/x",null,null,null,null,null],["//[::1]:8","",null,null,null,null,null]]
--> rows [["mailto:me@example.com?k=1",null,null,null,null,null,null]]
--> rows [["file:///tmp/é","/tmp/é",null,null,null,null,null],["http://example.com/a b",null,null,null,null,null,null]]
--> rows [["http://1.2.3.999?k","?k","k",null,null,null,null],["","",null,null,null,null,null]]
SELECT url_encode('~*-._ é😀+'), url_decode('a+%2B%C3%A9%ff'), url_decode('%ed%a0%80'), try_url_decode('%2');
--> columns [["url_encode(~*-._ é😀+)","string"],["url_decode(a+%2B%C3%A9%ff)","string"]]
--> columns [["url_decode(%ed%a0%80)","string"],["try_url_decode(%2)","string"]]
--> rows [["%7E*-._+%C3%A9%F0%9F%98%80%2B","a +é�","�",null]]
--! rejected
SELECT url_decode('%2');
--> error "CANNOT_DECODE_URL"
