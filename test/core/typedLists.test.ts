import { expect, test } from 'vitest'
import { readList, readPoints, readRows } from '../../src/core/params/typedLists'

const SPANIARD = { hasDecimalComma: true }

test.each(['2 1 3', '2,1,3', '[2,1,3]', '(2; 1; 3)', '2, 1, 6/2', [2, '1', 3]].map((raw) => [raw]))(
  '%j is the list 2, 1, 3',
  (raw) => expect(readList(raw)).toEqual([2, 1, 3]),
)

test('a comma is a decimal mark only where it cannot be a separator', () => {
  expect(readList('2,1')).toEqual([2, 1])
  expect(readList('2,5; 1')).toEqual([2.5, 1])
  expect(readList('2,5 1', SPANIARD)).toEqual([2.5, 1])
  expect(readList('[2,5]', SPANIARD)).toEqual([2, 5])
})

test.each(
  [
    '[[0,0],[1,2],[3,4]]',
    '(0,0) (1,2) (3,4)',
    '0,0 1,2 3,4',
    '0 0; 1 2; 3 4',
    '0,0; 1,2; 3,4',
    '0 0\n1 2\n3 4\n',
    '0 0 1 2 3 4',
    '(0; 0), (1; 2), (3; 4)',
    [0, 0, 1, 2, 3, 4],
    [[0, 0], '1 2', [3, 4]],
  ].map((raw) => [raw]),
)('%j is three points', (raw) =>
  expect(readPoints(raw, 2)).toEqual([
    [0, 0],
    [1, 2],
    [3, 4],
  ]),
)

test.each(
  [
    '0 0 1',
    [
      [0, 0, 0],
      [1, 1, 1],
    ],
    '(0,0,0) (1,1,1)',
    'a b',
    {},
  ].map((raw) => [raw]),
)('%j is no list of 2D points', (raw) => expect(() => readPoints(raw, 2)).toThrow())

test.each(['[[1,2],[3,4]]', '1 2; 3 4', '1,2\r\n3,4\r\n', '{{1, 2}, {3, 4}}', '[1 2; 3 4]'])('%j is two rows', (raw) =>
  expect(readRows(raw)).toEqual([
    [1, 2],
    [3, 4],
  ]),
)
