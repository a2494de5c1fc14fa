// Each query as a lazy plan. Polars keeps joins in the order written, so each starts from its most selective table.
import pl from 'nodejs-polars';

const { col } = pl;
const text = (value) => pl.lit(value);
const day = (value) => pl.lit(value).cast(pl.Date);
const money = (value, scale = 2) => pl.lit(String(value)).cast(pl.Decimal(15, scale));
const is = (name, value) => col(name).eq(text(value));
const isAny = (name, values) => values.map((value) => is(name, value)).reduce((a, b) => a.or(b));
const during = (name, from, until) =>
  col(name)
    .gtEq(day(from))
    .and(col(name).lt(day(until)));
const within = (name, least, most) => col(name).gtEq(least).and(col(name).ltEq(most));
const on = (leftOn, rightOn, how = 'inner') => ({ leftOn, rightOn, how });
const only = (test, value) => pl.when(test).then(value).otherwise(money(0));
const year = (name) => col(name).dt.year();
const ratio = (a, b) => a.cast(pl.Float64).div(b.cast(pl.Float64));

/** A product of decimals has only the greater of their scales, so one factor is given the scale that keeps it exact. */
const times = (a, b, scale) => a.mul(b.cast(pl.Decimal(38, scale)));

const price = col('l_extendedprice');
const quantity = col('l_quantity');
const revenue = times(price, money(1).sub(col('l_discount')), 4);
const isLate = col('l_receiptdate').gt(col('l_commitdate'));

export function plansOver({ region, nation, supplier, customer, part, partsupp, orders, lineitem }) {
  const nationsOf = (name) => nation.join(region.filter(is('r_name', name)), on('n_regionkey', 'r_regionkey', 'semi'));
  const suppliersOf = (nations) => supplier.join(nations, on('s_nationkey', 'n_nationkey'));
  const named = (name) => nation.filter(is('n_name', name));

  return {
    q1: () =>
      lineitem
        .filter(col('l_shipdate').ltEq(day('1998-09-02')))
        .groupBy(['l_returnflag', 'l_linestatus'])
        .agg(
          quantity.sum().alias('quantity'),
          price.sum().alias('price'),
          revenue.sum().alias('revenue'),
          times(revenue, money(1).add(col('l_tax')), 6)
            .sum()
            .alias('charge'),
          ...['l_quantity', 'l_extendedprice', 'l_discount'].map((name) => col(name).mean()),
          pl.len(),
        )
        .sort(['l_returnflag', 'l_linestatus']),
    q2: () =>
      part
        .filter(
          col('p_size')
            .eq(15)
            .and(col('p_type').str.endsWith(text('BRASS'))),
        )
        .join(partsupp, on('p_partkey', 'ps_partkey'))
        .join(suppliersOf(nationsOf('EUROPE')), on('ps_suppkey', 's_suppkey'))
        .filter(col('ps_supplycost').eq(col('ps_supplycost').min().over('p_partkey')))
        .select('s_acctbal', 's_name', 'n_name', 'p_partkey', 'p_mfgr', 's_address', 's_phone', 's_comment')
        .sort(['s_acctbal', 'n_name', 's_name', 'p_partkey'], [true, false, false, false])
        .head(100),
    q3: () =>
      orders
        .filter(col('o_orderdate').lt(day('1995-03-15')))
        .join(customer.filter(is('c_mktsegment', 'BUILDING')), on('o_custkey', 'c_custkey'))
        .join(lineitem.filter(col('l_shipdate').gt(day('1995-03-15'))), on('o_orderkey', 'l_orderkey'))
        .groupBy(['o_orderkey', 'o_orderdate', 'o_shippriority'])
        .agg(revenue.sum().alias('revenue'))
        .select('o_orderkey', 'revenue', 'o_orderdate', 'o_shippriority')
        .sort(['revenue', 'o_orderdate'], [true, false])
        .head(10),
    q4: () =>
      lineitem
        .filter(isLate)
        .join(orders.filter(during('o_orderdate', '1993-07-01', '1993-10-01')), on('l_orderkey', 'o_orderkey'))
        .groupBy('o_orderpriority')
        .agg(col('l_orderkey').nUnique())
        .sort('o_orderpriority'),
    q5: () =>
      customer
        .join(nationsOf('ASIA'), on('c_nationkey', 'n_nationkey'))
        .join(orders.filter(during('o_orderdate', '1994-01-01', '1995-01-01')), on('c_custkey', 'o_custkey'))
        .join(lineitem, on('o_orderkey', 'l_orderkey'))
        .join(supplier, on(['l_suppkey', 'c_nationkey'], ['s_suppkey', 's_nationkey']))
        .groupBy('n_name')
        .agg(revenue.sum().alias('revenue'))
        .sort('revenue', true),
    q6: () =>
      lineitem
        .filter(during('l_shipdate', '1994-01-01', '1995-01-01'))
        .filter(within('l_discount', money(0.05), money(0.07)).and(quantity.lt(money(24))))
        .select(times(price, col('l_discount'), 4).sum()),
    q7() {
      const two = nation.filter(isAny('n_name', ['FRANCE', 'GERMANY']));
      const buyers = customer.join(
        two.select('n_nationkey', col('n_name').alias('buyer')),
        on('c_nationkey', 'n_nationkey'),
      );
      return lineitem
        .filter(during('l_shipdate', '1995-01-01', '1997-01-01'))
        .join(suppliersOf(two), on('l_suppkey', 's_suppkey'))
        .join(orders.join(buyers, on('o_custkey', 'c_custkey')), on('l_orderkey', 'o_orderkey'))
        .filter(col('n_name').neq(col('buyer')))
        .withColumns(year('l_shipdate').alias('year'))
        .groupBy(['n_name', 'buyer', 'year'])
        .agg(revenue.sum())
        .sort(['n_name', 'buyer', 'year']);
    },
    q8: () =>
      lineitem
        .join(part.filter(is('p_type', 'ECONOMY ANODIZED STEEL')), on('l_partkey', 'p_partkey'))
        .join(orders.filter(during('o_orderdate', '1995-01-01', '1997-01-01')), on('l_orderkey', 'o_orderkey'))
        .join(
          customer.join(nationsOf('AMERICA'), on('c_nationkey', 'n_nationkey', 'semi')),
          on('o_custkey', 'c_custkey'),
        )
        .join(suppliersOf(nation), on('l_suppkey', 's_suppkey'))
        .select(
          year('o_orderdate').alias('year'),
          revenue.alias('all'),
          only(is('n_name', 'BRAZIL'), revenue).alias('own'),
        )
        .groupBy('year')
        .agg(ratio(col('own').sum(), col('all').sum()))
        .sort('year'),
    q9: () =>
      partsupp
        .join(part.filter(col('p_name').str.contains('green', true)), on('ps_partkey', 'p_partkey'))
        .join(suppliersOf(nation), on('ps_suppkey', 's_suppkey'))
        .join(lineitem, on(['ps_partkey', 'ps_suppkey'], ['l_partkey', 'l_suppkey']))
        .join(orders, on('l_orderkey', 'o_orderkey'))
        .withColumns(year('o_orderdate').alias('year'))
        .groupBy(['n_name', 'year'])
        .agg(revenue.sub(times(col('ps_supplycost'), quantity, 4)).sum())
        .sort(['n_name', 'year'], [false, true]),
    q10: () =>
      lineitem
        .filter(is('l_returnflag', 'R'))
        .join(orders.filter(during('o_orderdate', '1993-10-01', '1994-01-01')), on('l_orderkey', 'o_orderkey'))
        .join(customer.join(nation, on('c_nationkey', 'n_nationkey')), on('o_custkey', 'c_custkey'))
        .groupBy(['o_custkey', 'c_name', 'c_acctbal', 'c_phone', 'n_name', 'c_address', 'c_comment'])
        .agg(revenue.sum().alias('revenue'))
        .select('o_custkey', 'c_name', 'revenue', 'c_acctbal', 'n_name', 'c_address', 'c_phone', 'c_comment')
        .sort('revenue', true)
        .head(20),
    q11: () =>
      partsupp
        .join(suppliersOf(named('GERMANY')), on('ps_suppkey', 's_suppkey'))
        .groupBy('ps_partkey')
        .agg(col('ps_supplycost').mul(col('ps_availqty')).sum().alias('value'))
        .filter(col('value').gt(times(col('value').sum(), money(0.0001, 4), 6)))
        .sort('value', true),
    q12() {
      const isHigh = isAny('o_orderpriority', ['1-URGENT', '2-HIGH']);
      return lineitem
        .filter(isAny('l_shipmode', ['MAIL', 'SHIP']).and(during('l_receiptdate', '1994-01-01', '1995-01-01')))
        .filter(isLate.and(col('l_shipdate').lt(col('l_commitdate'))))
        .join(orders, on('l_orderkey', 'o_orderkey'))
        .groupBy('l_shipmode')
        .agg(isHigh.sum().alias('high'), isHigh.not().sum().alias('low'))
        .sort('l_shipmode');
    },
    q13: () =>
      customer
        .join(
          orders.filter(col('o_comment').str.contains('special.*requests').not()),
          on('c_custkey', 'o_custkey', 'left'),
        )
        .groupBy('c_custkey')
        .agg(col('o_orderkey').count().alias('orders'))
        .groupBy('orders')
        .agg(pl.len().alias('customers'))
        .sort(['customers', 'orders'], [true, true]),
    q14: () =>
      lineitem
        .filter(during('l_shipdate', '1995-09-01', '1995-10-01'))
        .join(part, on('l_partkey', 'p_partkey'))
        .select(ratio(only(col('p_type').str.startsWith(text('PROMO')), revenue).sum(), revenue.sum()).mul(100)),
    q15: () =>
      lineitem
        .filter(during('l_shipdate', '1996-01-01', '1996-04-01'))
        .groupBy('l_suppkey')
        .agg(revenue.sum().alias('revenue'))
        .filter(col('revenue').eq(col('revenue').max()))
        .join(supplier, on('l_suppkey', 's_suppkey'))
        .select('l_suppkey', 's_name', 's_address', 's_phone', 'revenue')
        .sort('l_suppkey'),
    q16: () =>
      part
        .filter(
          is('p_brand', 'Brand#45')
            .not()
            .and(col('p_size').isIn([49, 14, 23, 45, 19, 3, 36, 9])),
        )
        .filter(col('p_type').str.startsWith(text('MEDIUM POLISHED')).not())
        .join(partsupp, on('p_partkey', 'ps_partkey'))
        .join(
          supplier.filter(col('s_comment').str.contains('Customer.*Complaints')),
          on('ps_suppkey', 's_suppkey', 'anti'),
        )
        .groupBy(['p_brand', 'p_type', 'p_size'])
        .agg(col('ps_suppkey').nUnique().alias('suppliers'))
        .sort(['suppliers', 'p_brand', 'p_type', 'p_size'], [true, false, false, false]),
    q17: () =>
      lineitem
        .join(part.filter(is('p_brand', 'Brand#23').and(is('p_container', 'MED BOX'))), on('l_partkey', 'p_partkey'))
        .filter(quantity.mul(money(5)).lt(quantity.mean().over('l_partkey')))
        .select(ratio(price.sum(), pl.lit(7))),
    q18: () =>
      lineitem
        .groupBy('l_orderkey')
        .agg(quantity.sum())
        .filter(quantity.gt(money(300)))
        .join(orders, on('l_orderkey', 'o_orderkey'))
        .join(customer, on('o_custkey', 'c_custkey'))
        .select('c_name', 'o_custkey', 'l_orderkey', 'o_orderdate', 'o_totalprice', 'l_quantity')
        .sort(['o_totalprice', 'o_orderdate'], [true, false])
        .head(100),
    q19() {
      const kinds = [
        ['Brand#12', ['SM CASE', 'SM BOX', 'SM PACK', 'SM PKG'], 5, 1],
        ['Brand#23', ['MED BAG', 'MED BOX', 'MED PKG', 'MED PACK'], 10, 10],
        ['Brand#34', ['LG CASE', 'LG BOX', 'LG PACK', 'LG PKG'], 15, 20],
      ];
      const anyKind = (test) => kinds.map(test).reduce((a, b) => a.or(b));
      const fits = ([brand, boxes, size]) =>
        is('p_brand', brand)
          .and(isAny('p_container', boxes))
          .and(within('p_size', 1, size));
      return lineitem
        .filter(isAny('l_shipmode', ['AIR', 'AIR REG']).and(is('l_shipinstruct', 'DELIVER IN PERSON')))
        .join(part.filter(anyKind(fits)), on('l_partkey', 'p_partkey'))
        .filter(
          anyKind(([brand, , , least]) =>
            is('p_brand', brand).and(within('l_quantity', money(least), money(least + 10))),
          ),
        )
        .select(revenue.sum());
    },
    q20() {
      const stocked = partsupp.join(
        part.filter(col('p_name').str.startsWith(text('forest'))),
        on('ps_partkey', 'p_partkey'),
      );
      const plentiful = lineitem
        .filter(during('l_shipdate', '1994-01-01', '1995-01-01'))
        .join(stocked, on(['l_partkey', 'l_suppkey'], ['ps_partkey', 'ps_suppkey']))
        .groupBy(['l_partkey', 'l_suppkey', 'ps_availqty'])
        .agg(quantity.sum())
        .filter(money(2).mul(col('ps_availqty')).gt(quantity));
      return suppliersOf(named('CANADA'))
        .join(plentiful, on('s_suppkey', 'l_suppkey', 'semi'))
        .select('s_name', 's_address')
        .sort('s_name');
    },
    q21() {
      const waits = lineitem
        .filter(isLate)
        .join(suppliersOf(named('SAUDI ARABIA')), on('l_suppkey', 's_suppkey'))
        .join(orders.filter(is('o_orderstatus', 'F')), on('l_orderkey', 'o_orderkey'))
        .select('l_orderkey', 's_name')
        .cache();
      const [any, late] = [col('l_suppkey'), pl.when(isLate).then(col('l_suppkey')).otherwise(pl.lit(null))];
      const oneToBlame = lineitem
        .join(waits, on('l_orderkey', 'l_orderkey', 'semi'))
        .groupBy('l_orderkey')
        .agg(any.min().neq(any.max()).and(late.min().eq(late.max())).alias('blamed'))
        .filter(col('blamed'));
      return waits
        .join(oneToBlame, on('l_orderkey', 'l_orderkey', 'semi'))
        .groupBy('s_name')
        .agg(pl.len().alias('waits'))
        .sort(['waits', 's_name'], [true, false])
        .head(100);
    },
    q22() {
      const balance = col('c_acctbal');
      return customer
        .withColumns(col('c_phone').str.slice(0, 2).alias('code'))
        .filter(isAny('code', ['13', '31', '23', '29', '30', '18', '17']))
        .filter(balance.gt(balance.filter(balance.gt(money(0))).mean()))
        .join(orders, on('c_custkey', 'o_custkey', 'anti'))
        .groupBy('code')
        .agg(pl.len(), balance.sum())
        .sort('code');
    },
  };
}
