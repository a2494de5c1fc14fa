-- Dara has no orders, order 16 has no customer, and order 17 has an unknown one.
CREATE TEMPORARY VIEW customers AS VALUES
  (1, 'Ada', 'Oslo', 36),
  (2, 'Bo', 'Lima', NULL),
  (3, 'Cy', 'Oslo', 51),
  (4, 'Dara', NULL, 36)
  AS t(cid, name, city, age);

CREATE TEMPORARY VIEW orders AS VALUES
  (11, 1, 'pen', 3, 1.5D, DATE '2024-01-31'),
  (12, 1, 'ink', 1, 8.0D, DATE '2024-02-29'),
  (13, 2, 'pen', 3, 1.25D, DATE '2024-02-29'),
  (14, 3, 'pad', NULL, 4.0D, DATE '2023-12-31'),
  (15, 3, 'pen', 10, NULL, NULL),
  (16, NULL, 'ink', 2, 7.5D, DATE '2024-03-01'),
  (17, 9, NULL, 1, 0.5D, DATE '2024-03-01')
  AS t(oid, cid, item, qty, price, day);
