import { afterEach, describe, expect, it, vi } from 'vitest';
import { createSession, F, fromRows } from '../../../compiler/index.ts';
import { dayOfDate, monthOfDate, yearOfDate } from '../../../runtime/values/datetime.ts';
import { TimeZone } from '../../../runtime/values/time-zone.ts';

const events = fromRows([{ at: new Date('2024-07-01T02:30:00Z') }]);
const hours = events.select((c) => ({ hour: F.hour(c.at) }));

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('the fields of a date', () => {
  it('are those of Date, through a whole cycle of leap years', () => {
    const wrong = [];
    for (let date = -800_000; date < -800_000 + 146_097; date++) {
      const js = new Date(date * 86_400_000);
      const isSame =
        yearOfDate(date) === js.getUTCFullYear() &&
        monthOfDate(date) === js.getUTCMonth() + 1 &&
        dayOfDate(date) === js.getUTCDate();
      if (!isSame) wrong.push(date);
    }
    expect(wrong).toEqual([]);
  });

  it('can be formatted, read and moved in the DSL', () => {
    const rows = fromRows([{ text: '28/02/2028', days: 2 }]).select((c) => {
      const date = F.toDate(c.text, 'dd/MM/yyyy');
      return { later: F.dateAdd(date, c.days), label: F.dateFormat(date, 'MMM yy'), start: F.trunc(date, 'month') };
    });
    expect(rows.collectSync()).toEqual([{ later: '2028-03-01', label: 'Feb 28', start: '2028-02-01' }]);
  });
});

describe('the present', () => {
  it('is read anew by each run of a cached query, folded or not', () => {
    const frame = createSession().sql(
      "select date_add(current_date, 1) a, date 'today' b, string(timestamp('8:30')) c, now() d",
    );
    for (const [today, tomorrow] of [
      ['2030-01-31', '2030-02-01'],
      ['2031-05-05', '2031-05-06'],
    ]) {
      vi.setSystemTime(new Date(today));
      for (const optimize of [true, false])
        expect(frame.collectSync({ optimize })).toEqual([
          { a: tomorrow, b: today, c: `${today} 08:30:00`, d: new Date(today) },
        ]);
    }
  });

  it('has one value for a run', () => {
    let time = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => (time += 1000));
    const frame = createSession().sql('select now() t from range(3) union select current_timestamp from range(3)');
    expect(frame.collectSync()).toHaveLength(1);
  });
});

describe('a time zone', () => {
  it('is UTC by default, and part of what a query is cached by', () => {
    const inZones = [hours, hours.withTimeZone('America/New_York'), hours.withTimeZone('+05:30')];
    expect(inZones.map((frame) => frame.collectSync()[0].hour)).toEqual([2, 22, 8]);
  });

  it('stays with a frame through steps, joins and cache()', async () => {
    const session = createSession({ timeZone: 'Asia/Kolkata' });
    session.createTempView('events', events);
    const cached = await events.join(session.sql('select * from events'), { on: 'at' }).cache();
    const kept = cached.where((c) => c.at.eq('2024-07-01 08:00')).map((row) => Object.assign({}, row));
    expect(await kept.select((c) => ({ hour: F.hour(c.at) })).collect()).toEqual([{ hour: 8 }]);
  });

  it('is that of show()', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    await events.withTimeZone('America/New_York').show();
    expect(log.mock.calls[0][0]).toContain('|2024-06-30 22:30:00|');
  });

  it('is one for a query', () => {
    const inTokyo = events.withTimeZone('Asia/Tokyo');
    expect(() => inTokyo.union(events.withTimeZone('UTC'))).toThrow('Asia/Tokyo and UTC');
    expect(() => createSession().createTempView('events', inTokyo)).toThrow('one time zone');
    const session = createSession();
    session.createTempView('events', events);
    expect(() => session.sql("set time zone 'Asia/Tokyo'")).toThrow('has views');
  });

  it.each(['Mars/Olympus', 'america/new_york', 'IST', '+19:00', 5])('cannot be %s', (timeZone) => {
    expect(() => createSession({ timeZone })).toThrow('time zone such as');
  });

  it('finds the second of a change, and looks nothing up twice', () => {
    const lookUp = vi.fn((instant) => (instant < 1000 ? 0 : 3600));
    const zone = new TimeZone('test', lookUp);
    expect([999, 1000].map((instant) => zone.offsetAt(instant))).toEqual([0, 3600]);
    lookUp.mockClear();
    for (let instant = 0; instant < 86_400; instant += 60) zone.offsetAt(instant);
    expect(lookUp).not.toHaveBeenCalled();
  });
});

describe('a constant that is probably a mistake', () => {
  const warningsOf = (run) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    return [run().collectSync()[0].x, warn.mock.calls.flat()];
  };
  const inSql = (text) => () =>
    createSession().sql(`select ${text} x from values (timestamp '2024-07-01 02:30:00') t(at) order by x`);

  it.each([
    ["date_trunc('months', at)", null, /date_trunc does not know "months".*month, week, day/],
    ["trunc(at, 'day')", null, /trunc does not know "day".*date_trunc/],
    ["next_day(at, 'Montag')", null, /next_day does not know "Montag"/],
    ["date_format(at, 'yyyy-mm-dd')", '2024-30-01', /"yyyy-mm-dd", m is the minute/],
    ["to_char(at, 'mm/dd/yyyy')", '30/01/2024', /m is the minute/],
    ["from_unixtime(60, 'yyyy-mm-dd HH:mm')", '1970-01-01 00:01', /m is the minute/],
    ["to_date('2024-07-05', 'yyyy-mm-dd')", '2024-01-05', /m is the minute/],
    ["try_to_timestamp('5.7.2024', 'd.m.yyyy')", new Date('2024-01-05T00:07Z'), /m is the minute/],
    ["unix_timestamp('1970-02', 'yyyy-mm')", 120, /m is the minute/],
    ["to_json(struct(at), map('timestampFormat', 'yyyymmdd'))", '{"at":"20243001"}', /m is the minute/],
    ["from_csv('2024-07-05', 'd date', map('dateFormat', 'yyyy-mm-dd')).d", '2024-01-05', /m is the minute/],
  ])('keeps its answer, with one warning: %s', (text, value, advice) => {
    expect(warningsOf(inSql(text))).toEqual([value, [expect.stringMatching(advice)]]);
  });

  it('is warned of in the DSL too', () => {
    const run = () => events.select((c) => ({ x: F.dateTrunc('months', c.at) }));
    expect(warningsOf(run)).toEqual([null, [expect.stringMatching('"months"')]]);
  });

  it.each([
    "date_trunc('MM', at)",
    'trunc(at, string(at))',
    'trunc(at, null)',
    "if(at is null, date_format(at, 'YYYY-mm'), '')",
    ...['yyyy-MM-dd mm', 'd HH:mm', 'H:mm d', 'd mm:ss', 'mm', "yyyy 'mm' d"].map(
      (each) => `date_format(at, "${each}")`,
    ),
  ])('is not seen in %s', (text) => {
    expect(warningsOf(inSql(text))[1]).toEqual([]);
  });
});
