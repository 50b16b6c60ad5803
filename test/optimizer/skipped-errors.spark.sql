create temp view l as select * from values (1, 1, 'a', 1.5d), (2, 1, 'b', double('nan')), (3, 2, null, -0.0d), (4, null, 'a', null), (5, 3, 'c', 0.0d), (6, 0, 'c', 2.5d) t(id, k, s, d);
--> ok

create temp view r as select * from values (10, 1, 'a', double('nan')), (20, 1, null, 0.0d), (30, 2, 'b', null), (40, null, 'b', 1.5d), (50, 7, 'z', 1.5d) t(id, k, s, d);
--> ok

select id, if(id > 0, id, 1 / 0) as v from l;
--> struct<id:int,v:double>
--> |1  |1.0|
--> |2  |2.0|
--> |3  |3.0|
--> |4  |4.0|
--> |5  |5.0|
--> |6  |6.0|

select id, case when id < 0 then cast('x' as int) else 1 end as v from l;
--> struct<id:int,v:int>
--> |1  |1  |
--> |2  |1  |
--> |3  |1  |
--> |4  |1  |
--> |5  |1  |
--> |6  |1  |

select id, if(id > 5, 1 / 0, 1) as v from l;
--> error DIVIDE_BY_ZERO

select id from (select id, 6 / k as ratio from l);
--> error DIVIDE_BY_ZERO

select ratio from (select k, 6 / k as ratio from l) where k != 0;
--> error DIVIDE_BY_ZERO

select ratio from (select k != 0 as safe, 6 / k as ratio from l) where safe and ratio > 2;
--> error DIVIDE_BY_ZERO

select id from (select * from l where k != 0) where 6 / k > 2;
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from range(4) where nullif(id, 0) > 0 and 6 / id > 2;
--> struct<id:bigint>
--> |1  |
--> |2  |

select 6 / (id - 5) as v from range(0, 10, 1, 1) limit 3;
--> struct<v:double>
--> |-1.2|
--> |-1.5|
--> |-2.0|

select id from range(0, 10, 1, 1) where 6 / (id - 5) < 0 limit 3;
--> struct<id:bigint>
--> |0  |
--> |1  |
--> |2  |

select id from range(0, 10, 1, 1) where 6 / (id - 5) < 0 limit 6;
--> error DIVIDE_BY_ZERO

select 6 / k as v from l where false;
--> struct<v:double>

select count(*) from (select sum(6 / k) from l group by s);
--> struct<count(1):bigint>
--> |4  |

with v as (select id, k, 6 / k as ratio from l) select a.id, b.ratio from v a join v b on a.id = b.id where b.k != 0;
--> error DIVIDE_BY_ZERO
