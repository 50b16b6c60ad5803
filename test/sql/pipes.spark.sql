create temporary view t as select * from values (0, 'abc'), (1, 'def'), (1, null) as t(x, y);
--> ok

create temporary view o as select * from values (1, 1), (1, 2), (2, 4) as o(a, b);
--> ok

create temporary view s as select * from values ('go', 2021, 100), ('ts', 2021, 250), ('go', 2021, 50), ('go', 2022, 480) as s(lang, yr, amt);
--> ok

-- A query may start with FROM, and a single bar may stand for |>.
from t join o on (t.x = o.a) |> select t.x + o.a as z;
--> struct<z:int>
--> |2  |
--> |2  |
--> |2  |
--> |2  |

table t | extend x | 2 as z | drop y;
--> struct<x:int,z:int>
--> |0  |2  |
--> |1  |3  |
--> |1  |3  |

-- EXTEND, SET and DROP change single columns.
table t |> extend x + 1, x + 1 as z, z + 1 as zz;
--> struct<x:int,y:string,(x + 1):int,z:int,zz:int>
--> |0  |abc |1  |1  |2  |
--> |1  |def |2  |2  |3  |
--> |1  |NULL|2  |2  |3  |

table t |> set x = x + 1, x = x * 10;
--> struct<x:int,y:string>
--> |10 |abc |
--> |20 |def |
--> |20 |NULL|

table t |> extend 1 as z |> select t.x, z;
--> struct<x:int,z:int>
--> |0  |1  |
--> |1  |1  |
--> |1  |1  |

table t |> set z = 1;
--> error UNRESOLVED_COLUMN

table t |> drop y |> select t.y;
--> error UNRESOLVED_COLUMN

table t |> extend *;
--> error INVALID_USAGE_OF_STAR_OR_REGEX

table t |> set t.x = 1;
--> error *

-- A step sees only what the step before it gives.
table t |> select x |> where y = 'abc';
--> error UNRESOLVED_COLUMN

table t |> select x |> order by y;
--> error UNRESOLVED_COLUMN

table o |> aggregate sum(a) group by b |> where sum(a) > 1;
--> error UNRESOLVED_COLUMN

table t |> as u |> select t.x;
--> error UNRESOLVED_COLUMN

table t |> as u |> as v |> where v.x = 1;
--> struct<x:int,y:string>
--> |1  |def |
--> |1  |NULL|

table t |> join (select 1 x, 7 q) z using (x) |> select z.x, t.x, q;
--> struct<x:int,x:int,q:int>
--> |1  |1  |7  |
--> |1  |1  |7  |

-- Only SELECT and AGGREGATE aggregate.
table t |> select y, sum(x) group by y;
--> struct<y:string,sum(x):bigint>
--> |abc |0  |
--> |def |1  |
--> |NULL|1  |

table t |> extend sum(x) as z;
--> error PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION

table o |> aggregate sum(b) as r group by a;
--> struct<a:int,r:bigint>
--> |1  |3  |
--> |2  |4  |

table o |> aggregate group by 2, 1;
--> struct<b:int,a:int>
--> |1  |1  |
--> |2  |1  |
--> |4  |2  |

table o |> aggregate a + sum(b) group by a;
--> struct<a:int,(a + sum(b)):bigint>
--> |1  |4  |
--> |2  |6  |

table o |> aggregate a group by a;
--> error PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION

table o |> aggregate sum(sum(a)) over () group by b;
--> error UNSUPPORTED_FEATURE

table o |> aggregate grouping(b) + sum(a) group by b;
--> error UNSUPPORTED_FEATURE

table o |> aggregate sum(a) group by cube(b);
--> error UNSUPPORTED_FEATURE

-- A WINDOW clause follows a SELECT, or ends the query.
table t |> extend sum(x) over w z window w as (partition by y);
--> struct<x:int,y:string,z:bigint>
--> |1  |NULL|1  |
--> |0  |abc |0  |
--> |1  |def |1  |

table t |> select sum(x) over w |> limit 1 window w as ();
--> struct<sum(x) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING):bigint>
--> |2  |

table t |> select x, sum(x) over w s window w as () |> select sum(s) over w;
--> error MISSING_WINDOW_SPECIFICATION

table t |> where sum(x) over w = 1 window w as (partition by y);
--> error NOT_ALLOWED_IN_PIPE_OPERATOR_WHERE

table t |> window w as (partition by x);
--> error UNSUPPORTED_FEATURE

-- Each ordering, limit and pivot is a step of its own.
table t |> order by 1 desc, 2 |> limit 1;
--> struct<x:int,y:string>
--> |1  |NULL|

table t |> order by x, y limit 1 offset 1;
--> error MULTIPLE_QUERY_RESULT_CLAUSES_WITH_PIPE_OPERATORS

table s |> pivot (sum(amt) as s, avg(amt) a for yr in (2021 as p, 2022));
--> struct<lang:string,p_s:bigint,p_a:double,2022_s:bigint,2022_a:double>
--> |go |150|75.0 |480 |480.0|
--> |ts |250|250.0|NULL|NULL |

table s |> pivot (sum(amt) for yr in (2021)) unpivot (v for k in (`2021`));
--> error NOT_ALLOWED_IN_FROM

table t |> union all table t union all table t;
--> struct<x:int,y:string>
--> |0  |abc |
--> |1  |def |
--> |1  |NULL|
--> |0  |abc |
--> |1  |def |
--> |1  |NULL|
--> |0  |abc |
--> |1  |def |
--> |1  |NULL|

table t |> tablesample (2 rows);
--> struct<x:int,y:string>
--> |0  |abc|
--> |1  |def|
