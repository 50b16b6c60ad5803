CREATE OR REPLACE TEMPORARY VIEW t AS SELECT * FROM VALUES (1, 1, 'x'), (1, 2, 'y'), (2, 1, 'x'), (2, 2, null), (3, 1, 'z'), (3, 2, 'z'), (null, 1, 'y'), (3, null, 'x'), (null, null, null) AS t(a, b, c);
--> ok

-- A key matches whatever computes the same.
select b + a, count(b) from t group by a + b;
--> struct<(b + a):int,count(b):bigint>
--> |2   |1  |
--> |3   |2  |
--> |4   |2  |
--> |5   |1  |
--> |NULL|1  |

select a + 2, count(b) from t group by a + 1;
--> error MISSING_AGGREGATION

select a, count(b) from t;
--> error MISSING_GROUP_BY

select z.x, count(*) from (select named_struct('x', a, 'y', b) z from t) group by z;
--> struct<x:int,count(1):bigint>
--> |1   |1  |
--> |1   |1  |
--> |2   |1  |
--> |2   |1  |
--> |3   |1  |
--> |3   |1  |
--> |NULL|1  |
--> |3   |1  |
--> |NULL|1  |

-- A name that the input lacks is an alias, inside an expression too.
select a k, count(b) from t group by k having k > 1;
--> struct<k:int,count(b):bigint>
--> |2  |2  |
--> |3  |2  |

select a as b, count(*) from t group by b;
--> error MISSING_AGGREGATION

select a + 1 k, count(*) from t group by k, k + 1;
--> struct<k:int,count(1):bigint>
--> |2   |2  |
--> |3   |2  |
--> |4   |3  |
--> |NULL|2  |

select count(b) k from t group by k;
--> error GROUP_BY_AGGREGATE

-- An int is a position.
select a, 7, sum(b) from t group by 1, 2;
--> struct<a:int,7:int,sum(b):bigint>
--> |1   |7  |3  |
--> |2   |7  |3  |
--> |3   |7  |3  |
--> |NULL|7  |1  |

select a, b, sum(b) from t group by 3;
--> error GROUP_BY_POS_AGGREGATE

select a from t group by 0;
--> error GROUP_BY_POS_OUT_OF_RANGE

select * from t group by 1, 2, 3;
--> error STAR_GROUP_BY_POS

select 'foo' from t where a = 0 group by 1;
--> struct<foo:string>

-- ALL is the columns that do not aggregate, unless a column has that name.
select a + b, a, sum(b) + a from t group by all;
--> struct<(a + b):int,a:int,(sum(b) + a):bigint>
--> |2   |1   |2   |
--> |3   |1   |3   |
--> |3   |2   |3   |
--> |4   |2   |4   |
--> |4   |3   |4   |
--> |5   |3   |5   |
--> |NULL|NULL|NULL|
--> |NULL|3   |NULL|

select a + sum(b) from t group by all;
--> error UNRESOLVED_ALL_IN_GROUP_BY

select all, count(*) from (select a all, b from t) group by all;
--> struct<all:int,count(1):bigint>
--> |1   |2  |
--> |2   |2  |
--> |3   |3  |
--> |NULL|2  |

select * from t order by all desc nulls first;
--> struct<a:int,b:int,c:string>
--> |NULL|NULL|NULL|
--> |NULL|1   |y   |
--> |3   |NULL|x   |
--> |3   |2   |z   |
--> |3   |1   |z   |
--> |2   |2   |NULL|
--> |2   |1   |x   |
--> |1   |2   |y   |
--> |1   |1   |x   |

select b from (select -a all, a b from t) order by all;
--> struct<b:int>
--> |NULL|
--> |NULL|
--> |3   |
--> |3   |
--> |3   |
--> |2   |
--> |2   |
--> |1   |
--> |1   |

-- HAVING prefers a key to an alias, and casts its condition.
select sum(a) b from t group by b having b > 1;
--> struct<b:bigint>
--> |6  |

select sum(a) b from t group by b + 1 having b > 1;
--> struct<b:bigint>
--> |6  |
--> |6  |
--> |3  |

select a from t group by a having count(*);
--> struct<a:int>
--> |1   |
--> |2   |
--> |3   |
--> |NULL|

select 1 from t having max(a) > 0;
--> struct<1:int>
--> |1  |

select a from t having a > 0;
--> error MISSING_GROUP_BY

-- ORDER BY may add aggregates, but none of an alias.
select a, sum(b) s from t group by a order by s + max(b), a;
--> struct<a:int,s:bigint>
--> |NULL|1  |
--> |1   |3  |
--> |2   |3  |
--> |3   |3  |

select a, sum(b) s from t group by a order by sum(s);
--> error MISSING_ATTRIBUTES

select max(a) from t order by b;
--> error UNRESOLVED_COLUMN

select distinct a from t order by b;
--> error UNRESOLVED_COLUMN

-- A correlated subquery must be a key or be aggregated, except in HAVING.
create temporary view s as select * from values ('go', 2021, 100), ('ts', 2021, 250), ('go', 2021, 50), ('go', 2022, 480), ('ts', 2022, 300) as s(lang, yr, amt);
--> ok

select a, (select count(*) from s where amt > a * 100) from t group by a;
--> error SCALAR_SUBQUERY_IS_IN_GROUP_BY_OR_AGGREGATE_FUNCTION

select (select count(*) from s where amt > a * 100) n, count(*) from t group by all;
--> struct<n:bigint,count(1):bigint>
--> |3  |4  |
--> |1  |3  |
--> |0  |2  |

select a from t group by a having exists (select 1 from s where amt = a * 100);
--> struct<a:int>
--> |1  |
--> |3  |

-- Settings turn positions and aliases off.
set spark.sql.groupByOrdinal=false;
--> struct<key:string,value:string>
--> |spark.sql.groupByOrdinal|false|

select sum(b) from t group by -1;
--> struct<sum(b):bigint>
--> |10 |

set spark.sql.orderByOrdinal=false;
--> struct<key:string,value:string>
--> |spark.sql.orderByOrdinal|false|

select a from t where a = 1 order by 0;
--> struct<a:int>
--> |1  |
--> |1  |

set spark.sql.groupByAliases=false;
--> struct<key:string,value:string>
--> |spark.sql.groupByAliases|false|
