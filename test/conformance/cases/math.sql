CREATE TEMPORARY VIEW n AS VALUES
  (1, 1.005d, 12.345, -7, 4000000000L, 'ff'),
  (2, -2.5d, -0.125, 45, -1L, '-1A'),
  (3, double('nan'), 99.995, 0, 0L, 'é😀'),
  (4, -0.004d, NULL, 2147483000, NULL, ''),
  (5, NULL, 0.5, NULL, 25L, NULL) AS n(id, d, m, i, l, s);

SELECT id, round(d), round(d, 2), bround(d), bround(d * 10, -1), round(float(d), 2), rint(d), ceil(d), floor(d) FROM n;
--> columns [["id","int"],["round(d, 0)","double"],["round(d, 2)","double"],["bround(d, 0)","double"]]
--> columns [["bround((d * 10), -1)","double"],["round(d, 2)","float"],["rint(d)","double"],["CEIL(d)","bigint"]]
--> columns [["FLOOR(d)","bigint"]]
--> rows [["1","1.0","1.01","1.0","10.0","1.0","1.0","2","1"]]
--> rows [["2","-3.0","-2.5","-2.0","-20.0","-2.5","-2.0","-2","-3"],["3","NaN","NaN","NaN","NaN","NaN","NaN","0","0"]]
--> rows [["4","0.0","0.0","0.0","0.0","0.0","-0.0","0","-1"],["5",null,null,null,null,null,null,null,null]]

SELECT id, round(m), round(m, 2), bround(m, 2), round(m, -1), round(m, 9), ceil(m), floor(m), ceil(m, 1), floor(m, -2) FROM n;
--> columns [["id","int"],["round(m, 0)","decimal(3,0)"],["round(m, 2)","decimal(5,2)"]]
--> columns [["bround(m, 2)","decimal(5,2)"],["round(m, -1)","decimal(3,0)"],["round(m, 9)","decimal(6,3)"]]
--> columns [["CEIL(m)","decimal(3,0)"],["FLOOR(m)","decimal(3,0)"],["ceil(m, 1)","decimal(4,1)"]]
--> columns [["floor(m, -2)","decimal(3,0)"]]
--> rows [["1","12","12.35","12.34","10","12.345","13","12","12.4","0"]]
--> rows [["2","0","-0.13","-0.12","0","-0.125","0","-1","-0.1","-100"]]
--> rows [["3","100","100.00","100.00","100","99.995","100","99","100.0","0"]]
--> rows [["4",null,null,null,null,null,null,null,null,null],["5","1","0.50","0.50","0","0.500","1","0","0.5","0"]]

SELECT id, round(cast(m AS decimal(30, 3)), 2), bround(cast(m AS decimal(16, 3)), 2), ceiling(cast(m AS decimal(38, 3)), -1) FROM n;
--> columns [["id","int"],["round(CAST(m AS DECIMAL(30,3)), 2)","decimal(30,2)"]]
--> columns [["bround(CAST(m AS DECIMAL(16,3)), 2)","decimal(16,2)"]]
--> columns [["ceiling(CAST(m AS DECIMAL(38,3)), -1)","decimal(36,0)"]]
--> rows [["1","12.35","12.34","20"],["2","-0.13","-0.12","0"],["3","100.00","100.00","100"],["4",null,null,null]]
--> rows [["5","0.50","0.50","10"]]

SELECT id, round(i, -1), bround(i, -1), round(i, 1), round(l, -1), bround(l, -1), ceil(i), floor(i, -1), ceil(d, 2) FROM n;
--> columns [["id","int"],["round(i, -1)","int"],["bround(i, -1)","int"],["round(i, 1)","int"]]
--> columns [["round(l, -1)","bigint"],["bround(l, -1)","bigint"],["CEIL(i)","bigint"]]
--> columns [["floor(i, -1)","decimal(11,0)"],["ceil(d, 2)","decimal(18,2)"]]
--> rows [["1","-10","-10","-7","4000000000","4000000000","-7","-10","1.01"]]
--> rows [["2","50","40","45","0","0","45","40","-2.50"],["3","0","0","0","0","0","0","0",null]]
--> rows [["4","2147483000","2147483000","2147483000",null,null,"2147483000","2147483000","0.00"]]
--> rows [["5",null,null,null,"30","20",null,null,null]]

SELECT round(1e300d, 2), round(1.5e-30d, 30), bround(2.5e20d, -20), round(0.49999999999999994d), round(123456789012345.67d, 1), round(2.5, NULL);
--> columns [["round(1.0E300, 2)","double"],["round(1.5E-30, 30)","double"],["bround(2.5E20, -20)","double"]]
--> columns [["round(0.49999999999999994, 0)","double"],["round(1.2345678901234567E14, 1)","double"]]
--> columns [["round(2.5, NULL)","decimal(2,0)"]]
--> rows [["1.0E300","2.0E-30","2.0E20","0.0","1.234567890123457E14",null]]

SELECT id, ln(i), log(d), log(2, l), log10(l), log2(i), log1p(d), sqrt(i), sign(d), signum(m), degrees(i), radians(l) FROM n;
--> columns [["id","int"],["ln(i)","double"],["LOG(E(), d)","double"],["LOG(2, l)","double"],["LOG10(l)","double"]]
--> columns [["LOG2(i)","double"],["LOG1P(d)","double"],["SQRT(i)","double"],["sign(d)","double"]]
--> columns [["SIGNUM(m)","double"],["DEGREES(i)","double"],["RADIANS(l)","double"]]
--> rows [["1",null,"0.004987541511038968","31.897352853986263","9.602059991327963",null,"0.6956440607585325","NaN","1.0","1.0","-401.07045659157626","6.981317007977319E7"]]
--> rows [["2","3.8066624897703196",null,null,null,"5.491853096329675",null,"6.708203932499369","-1.0","-1.0","2578.3100780887044","-0.017453292519943295"]]
--> rows [["3",null,"NaN",null,null,null,"NaN","0.0","NaN","1.0","0.0","0.0"]]
--> rows [["4","21.487562295609745",null,null,null,"30.99999956466885","-0.004008021397538818","46340.94302018465","-1.0",null,"1.2304171247609256E11",null]]
--> rows [["5",null,null,"4.643856189774724","1.3979400086720377",null,null,null,null,"1.0",null,"0.4363323129985824"]]

SELECT exp(1), cosh(-1), e(), pi(), pow(2, 10), power(-8, 0.5), atan2(-0d, -1), atanh(0.3), asinh(1e200), acosh(0), hypot(8, 15), cot(0);
--> columns [["EXP(1)","double"],["COSH(-1)","double"],["E()","double"],["PI()","double"],["pow(2, 10)","double"]]
--> columns [["POWER(-8, 0.5)","double"],["ATAN2(-0.0, -1)","double"],["ATANH(0.3)","double"]]
--> columns [["ASINH(1.0E200)","double"],["ACOSH(0)","double"],["HYPOT(8, 15)","double"],["COT(0)","double"]]
--> rows [["2.7182818284590455","1.543080634815244","2.718281828459045","3.141592653589793","1024.0","NaN","3.141592653589793","0.3095196042031117","461.2101657793691","NaN","17.0","Infinity"]]

SELECT id, pmod(i, 4), pmod(i, -4), pmod(l, i), pmod(d, 2), pmod(m, 2), pmod(-m, 200.5), mod(i, 4), negative(m), positive(i) FROM n;
--> columns [["id","int"],["pmod(i, 4)","int"],["pmod(i, -4)","int"],["pmod(l, i)","bigint"],["pmod(d, 2)","double"]]
--> columns [["pmod(m, 2)","decimal(4,3)"],["pmod((- m), 200.5)","decimal(5,3)"],["mod(i, 4)","int"]]
--> columns [["negative(m)","decimal(5,3)"],["(+ i)","int"]]
--> rows [["1","1","-3","3","1.005","0.345",null,"-3","-12.345","-7"]]
--> rows [["2","1","1","44","1.5","1.875","0.125","1","0.125","45"]]
--> rows [["3","0","0",null,"NaN","1.995",null,"0","-99.995","0"]]
--> rows [["4","0","0",null,"1.996",null,null,"0",null,"2147483000"]]
--> rows [["5",null,null,null,null,"0.500",null,null,"-0.500",null]]

SELECT id, factorial(i), factorial(id * 4), width_bucket(d, -3, 3, 6), width_bucket(i, 50, 0, 5), width_bucket(m, id, 3, 2) FROM n;
--> columns [["id","int"],["factorial(i)","bigint"],["factorial((id * 4))","bigint"]]
--> columns [["width_bucket(d, -3, 3, 6)","bigint"],["width_bucket(i, 50, 0, 5)","bigint"]]
--> columns [["width_bucket(m, id, 3, 2)","bigint"]]
--> rows [["1",null,"24","5","6","3"],["2",null,"40320","1","1","0"],["3","1","479001600",null,"6",null]]
--> rows [["4",null,"20922789888000","3","0",null],["5",null,"2432902008176640000",null,null,"3"]]

SELECT id, bin(i), bin(l), bin(m), hex(i), hex(l), hex(s), hex(unhex(s)), conv(s, 16, 10), conv(s, 16, -2), conv(l, 10, 36) FROM n;
--> columns [["id","int"],["bin(i)","string"],["bin(l)","string"],["bin(m)","string"],["hex(i)","string"]]
--> columns [["hex(l)","string"],["hex(s)","string"],["hex(unhex(s))","string"],["conv(s, 16, 10)","string"]]
--> columns [["conv(s, 16, -2)","string"],["conv(l, 10, 36)","string"]]
--> rows [["1","1111111111111111111111111111111111111111111111111111111111111001","11101110011010110010100000000000","1100","FFFFFFFFFFFFFFF9","EE6B2800","6666","FF","255","11111111","1U5HVR4"]]
--> rows [["2","101101","1111111111111111111111111111111111111111111111111111111111111111","0","2D","FFFFFFFFFFFFFFFF","2D3141",null,"18446744073709551590","-11010","3W5E11264SGSF"]]
--> rows [["3","0","0","1100011","0","0","C3A9F09F9880",null,"0","0","0"]]
--> rows [["4","1111111111111111111110101111000",null,null,"7FFFFD78",null,"","",null,null,null]]
--> rows [["5",null,"11001","0",null,"19",null,null,null,null,"P"]]

SELECT conv('1ffffffffffffffff', 16, 10), conv('8000000000000000', 16, -10), conv('12', 1, 10), conv(' 19 ', 9, 3);
--> columns [["conv(1ffffffffffffffff, 16, 10)","string"],["conv(8000000000000000, 16, -10)","string"]]
--> columns [["conv(12, 1, 10)","string"],["conv( 19 , 9, 3)","string"]]
--> rows [["18446744073709551615","-9223372036854775808",null,"1"]]

SELECT id, shiftleft(id, 31), shiftright(l, 1), shiftrightunsigned(i, 1), bit_count(i), bit_count(l), bit_count(id > 2), bit_get(l, 31), getbit(i, id) FROM n;
--> columns [["id","int"],["shiftleft(id, 31)","int"],["shiftright(l, 1)","bigint"],["shiftrightunsigned(i, 1)","int"]]
--> columns [["bit_count(i)","int"],["bit_count(l)","int"],["bit_count((id > 2))","int"],["bit_get(l, 31)","tinyint"]]
--> columns [["getbit(i, id)","tinyint"]]
--> rows [["1","-2147483648","2000000000","2147483644","62","13","0","1","0"],["2","0","-1","22","4","64","0","1","1"]]
--> rows [["3","-2147483648","0","0","0","0","1","0","0"],["4","0",null,"1073741500","26",null,"1",null,"1"]]
--> rows [["5","-2147483648","12",null,null,"3","1","0",null]]

SELECT id, bitmap_bucket_number(i), bitmap_bit_position(i), bitmap_count(binary(s)) FROM n;
--> columns [["id","int"],["bitmap_bucket_number(i)","bigint"],["bitmap_bit_position(i)","bigint"]]
--> columns [["bitmap_count(s)","bigint"]]
--> rows [["1","0","7","8"],["2","1","44","9"],["3","0","0","22"],["4","65536","32119","0"],["5",null,null,null]]

--! rejected
SELECT bit_get(i, 28 + id) FROM n;
--> error "INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE"

SELECT id, greatest(d, m, i), least(d, m, i), greatest(s, 'a'), least(array(i), array(id)), greatest(l, NULL) FROM n;
--> columns [["id","int"],["greatest(d, m, i)","double"],["least(d, m, i)","double"],["greatest(s, a)","string"]]
--> columns [["least(array(i), array(id))","array<int>"],["greatest(l, NULL)","bigint"]]
--> rows [["1","12.345","-7.0","ff","[-7]","4000000000"],["2","45.0","-2.5","a","[2]","-1"]]
--> rows [["3","NaN","0.0","é😀","[0]","0"],["4","2.147483E9","-0.004","a","[4]",null]]
--> rows [["5","0.5","0.5","a","[null]","25"]]

SELECT id, nvl2(m, i, 0.5), nanvl(d, id), isnan(d), nullifzero(i), zeroifnull(m), zeroifnull(s), equal_null(m, NULL), isnull(s), isnotnull(l) FROM n;
--> columns [["id","int"],["nvl2(m, i, 0.5)","decimal(11,1)"],["nanvl(d, id)","double"],["isnan(d)","boolean"]]
--> columns [["nullifzero(i)","int"],["zeroifnull(m)","decimal(13,3)"],["zeroifnull(s)","string"]]
--> columns [["equal_null(m, NULL)","boolean"],["(s IS NULL)","boolean"],["(l IS NOT NULL)","boolean"]]
--> rows [["1","-7.0","1.005","false","-7","12.345","ff","false","false","true"]]
--> rows [["2","45.0","-2.5","false","45","-0.125","-1A","false","false","true"]]
--> rows [["3","0.0","3.0","true",null,"99.995","é😀","false","false","true"]]
--> rows [["4","0.5","-0.004","false","2147483000","0.000","","true","false","false"]]
--> rows [["5",null,null,"false",null,"0.500","0","false","true","true"]]

SELECT id, try_add(i, 1000), try_subtract(-1000, i), try_multiply(i, i), try_multiply(l, l), try_divide(m, i), try_mod(l, i), try_add(d, 1) FROM n;
--> columns [["id","int"],["try_add(i, 1000)","int"],["try_subtract(-1000, i)","int"],["try_multiply(i, i)","int"]]
--> columns [["try_multiply(l, l)","bigint"],["try_divide(m, i)","decimal(16,14)"],["try_mod(l, i)","bigint"]]
--> columns [["try_add(d, 1)","double"]]
--> rows [["1","993","-993","49",null,"-1.76357142857143","3","2.005"]]
--> rows [["2","1045","-1045","2025","1","-0.00277777777778","-1","-1.5"],["3","1000","-1000","0","0",null,null,"NaN"]]
--> rows [["4",null,null,null,null,null,null,"0.996"],["5",null,null,null,"625",null,null,null]]

SELECT id, try_multiply(INTERVAL 2 MONTH, i), try_divide(INTERVAL 1 DAY, i), try_add(DATE '2024-02-28', id), try_add(9223372036854775807, id - 3) FROM n;
--> columns [["id","int"],["try_multiply(INTERVAL '2' MONTH, i)","interval year to month"]]
--> columns [["try_divide(INTERVAL '1' DAY, i)","interval day to second"],["try_add(DATE '2024-02-28', id)","date"]]
--> columns [["try_add(9223372036854775807, (id - 3))","bigint"]]
--> rows [["1","INTERVAL '-1-2' YEAR TO MONTH","INTERVAL '-0 03:25:42.857143' DAY TO SECOND","2024-02-29","9223372036854775805"]]
--> rows [["2","INTERVAL '7-6' YEAR TO MONTH","INTERVAL '0 00:32:00' DAY TO SECOND","2024-03-01","9223372036854775806"]]
--> rows [["3","INTERVAL '0-0' YEAR TO MONTH",null,"2024-03-02","9223372036854775807"]]
--> rows [["4",null,"INTERVAL '0 00:00:00.00004' DAY TO SECOND","2024-03-03",null],["5",null,null,"2024-03-04",null]]

--! refused ARITHMETIC_OVERFLOW
SELECT try_add(l, 9007199254740000) FROM n;
--> columns [["try_add(l, 9007199254740000)","bigint"]]
--> rows [["9007203254740000"],["9007199254739999"],["9007199254740000"],[null],["9007199254740025"]]

--! refused ARITHMETIC_OVERFLOW
SELECT round(i + 647, -1) FROM n;
--> columns [["round((i + 647), -1)","int"]]
--> rows [["640"],["690"],["650"],["-2147483646"],[null]]

SELECT id, try_cast(i AS tinyint) a, try_cast(l AS int) b, try_cast(d AS int) c, try_cast(m * 2 AS tinyint) e, try_cast(string(m) AS int) f, try_cast(d AS timestamp) g FROM n;
--> columns [["id","int"],["a","tinyint"],["b","int"],["c","int"],["e","tinyint"],["f","int"],["g","timestamp"]]
--> rows [["1","-7",null,"1","24",null,"1970-01-01 00:00:01.004999"]]
--> rows [["2","45","-1","-2","0",null,"1969-12-31 23:59:57.5"],["3","0","0",null,null,null,null]]
--> rows [["4",null,null,"0",null,null,"1969-12-31 23:59:59.996"],["5",null,"25",null,"1",null,null]]

SELECT try_cast(array('3', '3.5') AS array<int>), try_cast(0.000000012 AS string), try_cast('2-3' AS interval year to month), try_cast('2-30' AS interval year to month), try_cast(INTERVAL 300 HOUR AS tinyint), try_cast(2000000000 AS interval year);
--> columns [["array(3, 3.5)","array<int>"],["TRY_CAST(1.2E-8 AS STRING)","string"]]
--> columns [["TRY_CAST(2-3 AS INTERVAL YEAR TO MONTH)","interval year to month"]]
--> columns [["TRY_CAST(2-30 AS INTERVAL YEAR TO MONTH)","interval year to month"]]
--> columns [["TRY_CAST(INTERVAL '300' HOUR AS TINYINT)","tinyint"]]
--> columns [["TRY_CAST(2000000000 AS INTERVAL YEAR)","interval year"]]
--> rows [["[3, null]","0.000000012","INTERVAL '2-3' YEAR TO MONTH",null,null,null]]

--! rejected
SELECT try_cast(DATE '2024-01-01' AS int);
--> error "DATATYPE_MISMATCH.CAST_WITH_FUNC_SUGGESTION"

SELECT cast(2.25 AS interval second), cast(INTERVAL '2.25' SECOND AS decimal(3, 1)), cast(INTERVAL '2-1' YEAR TO MONTH AS decimal(4, 1)), cast('9007199254740993' AS bigint), 1e-323d;
--> columns [["CAST(2.25 AS INTERVAL SECOND)","interval second"]]
--> columns [["CAST(INTERVAL '02.25' SECOND AS DECIMAL(3,1))","decimal(3,1)"]]
--> columns [["CAST(INTERVAL '2-1' YEAR TO MONTH AS DECIMAL(4,1))","decimal(4,1)"]]
--> columns [["CAST(9007199254740993 AS BIGINT)","bigint"],["9.9E-324","double"]]
--> rows [["INTERVAL '02.25' SECOND","2.3","25.0","9007199254740993","9.9E-324"]]

--! rejected
SELECT cast(INTERVAL 500 DAY AS decimal(2, 0));
--> error "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION"

SELECT id, md5(s), sha1(s), sha2(s, 256), sha2(s, id * 128), crc32(s) FROM n;
--> columns [["id","int"],["md5(s)","string"],["sha1(s)","string"],["sha2(s, 256)","string"]]
--> columns [["sha2(s, (id * 128))","string"],["crc32(s)","bigint"]]
--> rows [["1","633de4b0c14ca52ea2432a3c8a5c4c31","ed70c57d7564e994e7d5f6fd6967cea8b347efbc","05a9bf223fedf80a9d0da5f73f5c191a665bf4a0a4a3e608f2f9e7d5ff23959c",null,"3601799859"]]
--> rows [["2","8dc51f0ab91c43e91a7ffa48565f0953","c93bff6ac9d35bb0f2b6d55c695c5f1236861b90","991351ce85fa699d63fbb41c55e7f37dfc0fe28673ac3690c9544062e063ec6f","991351ce85fa699d63fbb41c55e7f37dfc0fe28673ac3690c9544062e063ec6f","139622933"]]
--> rows [["3","62b3afe3b01f6f80152b567d9b216cde","9c286deb5d7549eafd1dcb2b58e0b573bc1b4a97","1184d1f608158eea09d297565575892231550c403aaa913008d867a97cfd5c76","77a2c41056578fa40598e5bc7d5ae303f19809968a9d096e8738aa305115c847dd743f048fc158236eb82781b186b8a5","2139118086"]]
--> rows [["4","d41d8cd98f00b204e9800998ecf8427e","da39a3ee5e6b4b0d3255bfef95601890afd80709","e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855","cf83e1357eefb8bdf1542850d66d8007d620e4050b5715dc83f4a921d36ce9ce47d0d13c5d85f2b0ff8318d2877eec2f63b931bd47417a81a538327af927da3e","0"]]
--> rows [["5",null,null,null,null,null]]

SELECT id, hash(d), hash(m), hash(i), hash(l), hash(s), hash(float(d), i > 0), hash(cast(m AS decimal(30, 20))), hash(array(s, 'x'), struct(i, array(d))) FROM n;
--> columns [["id","int"],["hash(d)","int"],["hash(m)","int"],["hash(i)","int"],["hash(l)","int"],["hash(s)","int"]]
--> columns [["hash(d, (i > 0))","int"],["hash(CAST(m AS DECIMAL(30,20)))","int"]]
--> columns [["hash(array(s, x), struct(i, array(d)))","int"]]
--> rows [["1","2028935742","1416086240","-1618159745","-1592043002","801752945","1632192003","-1640991300","306211030"]]
--> rows [["2","2027713531","-550551638","564777726","-939490007","-1825507983","259168911","-928531316","1055728562"]]
--> rows [["3","-1281358385","556438637","933211791","-1670924195","-694179141","1773138900","1085967240","690649777"]]
--> rows [["4","-511002126","42","-470473319","42","142593372","706510709","42","1737544407"]]
--> rows [["5","42","160318277","42","77911036","42","42","-1068050993","-80340190"]]

SELECT id, xxhash64(d), xxhash64(m, i, l), xxhash64(s), xxhash64(repeat(s, 23)), xxhash64(cast(m AS decimal(30, 20))), xxhash64(array(struct(float(d), NULL))) FROM n;
--> columns [["id","int"],["xxhash64(d)","bigint"],["xxhash64(m, i, l)","bigint"],["xxhash64(s)","bigint"]]
--> columns [["xxhash64(repeat(s, 23))","bigint"],["xxhash64(CAST(m AS DECIMAL(30,20)))","bigint"]]
--> columns [["xxhash64(array(struct(d, NULL)))","bigint"]]
--> rows [["1","-6675899780086948166","1948225173640636555","-5139197748383028351","-7990210514323624321","5336570183656012639","-5532741425730002312"]]
--> rows [["2","-2274979855732426304","6479248800377038839","1358409179949368224","2650729610211075427","-7992574778104649950","-5582710796097363370"]]
--> rows [["3","-3127944061524951246","-3499177589351106778","-597902685397653203","-7307336688713043976","7655835226359386639","2692338816207849720"]]
--> rows [["4","-4077562475130560985","-6901850176373106569","-7444071767201028348","-7444071767201028348","42","-4561801683161184367"]]
--> rows [["5","42","-2448149034065088449","42","42","-7788089753907040013","42"]]

SELECT hash(-0d), hash(DATE '1960-01-01'), hash(TIMESTAMP '9000-01-01 00:00:00.123'), xxhash64(INTERVAL -3 DAY, INTERVAL 1 YEAR), hash(X'FF80');
--> columns [["hash(-0.0)","int"],["hash(DATE '1960-01-01')","int"]]
--> columns [["hash(TIMESTAMP '9000-01-01 00:00:00.123')","int"]]
--> columns [["xxhash64(INTERVAL '-3' DAY, INTERVAL '1' YEAR)","bigint"],["hash(X'FF80')","int"]]
--> rows [["-1670924195","1238262706","-404438460","4642765459289229868","-577813652"]]

--! rejected
SELECT hash(map(1, 2));
--> error "DATATYPE_MISMATCH.HASH_MAP_TYPE"

SELECT typeof(l), typeof(m * m), typeof(array(NULL)), assert_true(id > 0), if(id > 9, raise_error('large'), id) FROM n;
--> columns [["typeof(l)","string"],["typeof((m * m))","string"],["typeof(array(NULL))","string"]]
--> columns [["assert_true((id > 0), '(id > 0)' is not true!)","void"]]
--> columns [["(IF((id > 9), raise_error(USER_RAISED_EXCEPTION, map(errorMessage, large)), id))","int"]]
--> rows [["bigint","decimal(11,6)","array<void>",null,"1"],["bigint","decimal(11,6)","array<void>",null,"2"]]
--> rows [["bigint","decimal(11,6)","array<void>",null,"3"],["bigint","decimal(11,6)","array<void>",null,"4"]]
--> rows [["bigint","decimal(11,6)","array<void>",null,"5"]]

--! rejected
SELECT assert_true(id < 5, 'five') FROM n;
--> error "USER_RAISED_EXCEPTION"
