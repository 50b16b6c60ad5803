create temp view l as select id, id % 3 as k, id % 2 as s from range(1, 7, 1, 1);
--> ok

select id, if(id > 0, id, 1 / 0) as v from l;
--> struct<id:bigint,v:double>
--> |1  |1.0|
--> |2  |2.0|
--> |3  |3.0|
--> |4  |4.0|
--> |5  |5.0|
--> |6  |6.0|

select id, case when id < 0 then cast('x' as int) else 1 end as v from l;
--> struct<id:bigint,v:int>
--> |1  |1  |
--> |2  |1  |
--> |3  |1  |
--> |4  |1  |
--> |5  |1  |
--> |6  |1  |

select id, if(id > 5, 1 / 0, 1) as v from l;
--> error DIVIDE_BY_ZERO

select id from (select id, 6 / k as ratio from l);
--> struct<id:bigint>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |
--> |6  |

select ratio from (select k, 6 / k as ratio from l) where k != 0;
--> struct<ratio:double>
--> |6.0|
--> |3.0|
--> |6.0|
--> |3.0|

select ratio from (select k != 0 as safe, 6 / k as ratio from l) where safe and ratio > 2;
--> struct<ratio:double>
--> |6.0|
--> |3.0|
--> |6.0|
--> |3.0|

select id from (select * from l where k != 0) where 6 / k > 2;
--> struct<id:bigint>
--> |1  |
--> |2  |
--> |4  |
--> |5  |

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
--> |2  |

with v as (select id, k, 6 / k as ratio from l) select a.id, b.ratio from v a join v b on a.id = b.id where b.k != 0;
--> struct<id:bigint,ratio:double>
--> |1  |6.0|
--> |2  |3.0|
--> |4  |6.0|
--> |5  |3.0|

select s, sum(6 div k) filter (where k != 0) from l group by s;
--> struct<s:bigint,sum((6 div k)) FILTER (WHERE (NOT (k = 0))):bigint>
--> |1  |9  |
--> |0  |9  |

select id from (select id, k, rand(1) as x from l) where k != 0 and 6 / k > 2;
--> struct<id:bigint>
--> |1  |
--> |2  |
--> |4  |
--> |5  |

select id from l where k in (select s from l) and k != 0 and 6 / k > 2;
--> struct<id:bigint>
--> |1  |
--> |4  |

select id from l where (k != 0 and s = 0) or (id = 1 and k != 0);
--> struct<id:bigint>
--> |1  |
--> |2  |
--> |4  |
