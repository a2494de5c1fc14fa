import { expect, test } from 'vitest';
import { days, read, sum, tablesOf } from './samples.js';

const rowsOf = (sample) => tablesOf(sample)[0];

test('top N per group', () => {
  const flights = JSON.parse(read('flights-20k.json'));
  const expected = ['JFK', 'ORD', 'SFO'].flatMap((airport) =>
    flights
      .filter(({ origin }) => origin === airport)
      .sort((a, b) => b.delay - a.delay)
      .slice(0, 2)
      .map(({ destination, delay }, at) => [airport, destination, delay, at + 1]),
  );
  expect(rowsOf('top-per-group')).toEqual(expected);
});

test('a running total', () => {
  const soFar = (end) => days.filter(({ date }) => date >= end.slice(0, 4) && date <= end).map(({ rain }) => rain);
  const ends = days.filter(({ date }) => /03-31|06-30|09-30|12-31/.test(date));
  expect(rowsOf('running-total')).toEqual(ends.map(({ date }) => [date, expect.closeTo(sum(soFar(date)), 6)]));
});

test('a weighted moving average', () => {
  const near = (value) => expect.toSatisfy((printed) => Math.abs(printed - value) < 0.00501);
  const expected = days.map(({ date, high }, at) => {
    const week = days.slice(Math.max(at - 6, 0), at + 1).map((day) => day.high);
    return [date, high, near(sum(week) / 7), near(sum(week.map((each, day) => each * (day + 1))) / 28)];
  });
  expect(rowsOf('weighted-moving-average')).toEqual(expected.slice(-10));
});

test('events grouped into visits, where a gap of just half an hour ends none', () => {
  const at = (time) => `2026-03-02 ${time}:00`;
  expect(rowsOf('visits')).toEqual([
    ['ada', 1, at('09:00'), at('09:50'), 3, '/'],
    ['ada', 2, at('14:00'), at('14:10'), 2, '/blog'],
    ['bob', 1, at('09:05'), at('09:05'), 1, '/pricing'],
    ['bob', 2, at('09:36'), at('09:40'), 2, '/'],
  ]);
});
