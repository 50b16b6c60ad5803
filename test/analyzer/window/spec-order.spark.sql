create temp view t as select id, id % 2 as half, id % 3 as third, -id as down from range(6);
--> ok

-- Ties keep the order that the window before left them in.
select id, rank() over (order by down) r, row_number() over (order by half) n from t;
--> struct<id:bigint,r:int,n:int>
--> |4  |2  |1  |
--> |2  |4  |2  |
--> |0  |6  |3  |
--> |5  |1  |4  |
--> |3  |3  |5  |
--> |1  |5  |6  |

-- A window goes ahead of those that partition by its keys and more.
select id, rank() over (partition by half order by down) r, row_number() over (order by third) n from t;
--> struct<id:bigint,r:int,n:int>
--> |4  |1  |4  |
--> |2  |2  |5  |
--> |0  |3  |1  |
--> |5  |1  |6  |
--> |3  |2  |2  |
--> |1  |3  |3  |

select id, rank() over (partition by half, third order by down) r, row_number() over (partition by half order by id > 9) n from t;
--> struct<id:bigint,r:int,n:int>
--> |0  |1  |1  |
--> |4  |1  |3  |
--> |2  |1  |2  |
--> |3  |1  |2  |
--> |1  |1  |1  |
--> |5  |1  |3  |

-- It does not pass one that partitions by other keys.
select id, rank() over (partition by half, id order by down) r, rank() over (partition by third order by down) s, row_number() over (partition by half order by id > 9) n from t;
--> struct<id:bigint,r:int,s:int,n:int>
--> |0  |1  |2  |1  |
--> |4  |1  |1  |2  |
--> |2  |1  |2  |3  |
--> |3  |1  |1  |1  |
--> |1  |1  |2  |2  |
--> |5  |1  |1  |3  |
