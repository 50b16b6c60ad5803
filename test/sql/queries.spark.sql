create temp view t as select * from values (1, 'a', 10), (2, 'a', 20), (3, 'b', 30) as t(id, k, v);
--> ok

from t select k where id = 3;
--> struct<k:string>
--> |b  |

from t;
--> struct<id:int,k:string,v:int>
--> |1  |a  |10 |
--> |2  |a  |20 |
--> |3  |b  |30 |

table t order by id desc limit 1;
--> struct<id:int,k:string,v:int>
--> |3  |b  |30 |

values 1, (2), (1) + 2;
--> struct<col1:int>
--> |1  |
--> |2  |
--> |3  |

values (1, 'a'), (2, 'b') as u(x, y) order by x desc;
--> struct<x:int,y:string>
--> |2  |b  |
--> |1  |a  |

(select k from t) order by id desc;
--> struct<k:string>
--> |b  |
--> |a  |
--> |a  |

select id from t order by id limit all offset 1;
--> struct<id:int>
--> |2  |
--> |3  |

select id from t distribute by k sort by id desc;
--> struct<id:int>
--> |3  |
--> |2  |
--> |1  |

select id from t cluster by id;
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from t order by id sort by id;
--> error UNSUPPORTED_FEATURE

select k, v from t order by all desc;
--> struct<k:string,v:int>
--> |b  |30 |
--> |a  |20 |
--> |a  |10 |

select 1 union all select 1 intersect select 2 union all select 3 minus select 4;
--> struct<1:int>
--> |1  |
--> |3  |

((select 1) union (select 2)) except all ((select 1));
--> struct<1:int>
--> |2  |

select * from ((select 1 a) union all (select 2)) u, (t join t s using (id)) where a = id;
--> struct<a:int,id:int,k:string,v:int,k:string,v:int>
--> |1  |1  |a  |10 |a  |10 |
--> |2  |2  |a  |20 |a  |20 |

select * from (range(1) a cross join range(1) b) c(x, y);
--> struct<x:bigint,y:bigint>
--> |0  |0  |

select t.id, s.id from range(1) r, t left outer join t s on s.id = t.id + r.id + 1;
--> struct<id:int,id:int>
--> |1  |2   |
--> |2  |3   |
--> |3  |NULL|

select id from t left anti join (select 1 id) using (id) semi join (select 2 id) using (id);
--> struct<id:int>
--> |2  |

select * from t natural full join (select 4 id);
--> struct<id:int,k:string,v:int>
--> |1  |a   |10  |
--> |2  |a   |20  |
--> |3  |b   |30  |
--> |4  |NULL|NULL|

select * from t natural cross join t;
--> error INCOMPATIBLE_JOIN_TYPES

select id, w from t, lateral (select v + 1 w) where id = 1;
--> struct<id:int,w:int>
--> |1  |11 |

select * from t right join lateral (select 1);
--> error INVALID_LATERAL_JOIN_TYPE

select id, p, e from t lateral view outer posexplode(array(v)) x as p, e lateral view explode(array(1)) y z;
--> struct<id:int,p:int,e:int>
--> |1  |0  |10 |
--> |2  |0  |20 |
--> |3  |0  |30 |

select k, id, sum(v) from t group by k, id with rollup;
--> struct<k:string,id:int,sum(v):bigint>
--> |a   |1   |10 |
--> |a   |2   |20 |
--> |b   |3   |30 |
--> |a   |NULL|30 |
--> |NULL|NULL|60 |
--> |b   |NULL|30 |

select k, id, sum(v) from t group by k, id grouping sets ((k), id, ());
--> struct<k:string,id:int,sum(v):bigint>
--> |a   |NULL|30 |
--> |NULL|1   |10 |
--> |NULL|NULL|60 |
--> |NULL|2   |20 |
--> |b   |NULL|30 |
--> |NULL|3   |30 |

select k, id, sum(v) from t group by grouping sets (rollup(k, id), cube(k, id), grouping sets ((k, id)));
--> struct<k:string,id:int,sum(v):bigint>
--> |a   |1   |10 |
--> |a   |1   |10 |
--> |a   |1   |10 |
--> |a   |2   |20 |
--> |a   |2   |20 |
--> |a   |2   |20 |
--> |b   |3   |30 |
--> |b   |3   |30 |
--> |b   |3   |30 |
--> |a   |NULL|30 |
--> |NULL|NULL|60 |
--> |a   |NULL|30 |
--> |NULL|1   |10 |
--> |NULL|NULL|60 |
--> |NULL|2   |20 |
--> |b   |NULL|30 |
--> |b   |NULL|30 |
--> |NULL|3   |30 |

select k, id, sum(v) from t group by k, cube((id, v));
--> struct<k:string,id:int,sum(v):bigint>
--> |a  |1   |10 |
--> |a  |2   |20 |
--> |b  |3   |30 |
--> |a  |NULL|30 |
--> |b  |NULL|30 |

select k, sum(v) from t group by all having sum(v) > 0;
--> struct<k:string,sum(v):bigint>
--> |a  |30 |
--> |b  |30 |

select id, sum(v) over w, sum(v) over (u), sum(v) over (distribute by k sort by id rows 1 preceding) from t window w as (order by id rows between current row and unbounded following), u as w;
--> struct<id:int,sum(v) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING):bigint,sum(v) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING):bigint,sum(v) OVER (PARTITION BY k ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND CURRENT ROW):bigint>
--> |1  |60 |60 |10 |
--> |2  |50 |50 |30 |
--> |3  |30 |30 |30 |

select sum(v) over w from t window w as (), w as ();
--> error INVALID_SQL_SYNTAX

select id from t qualify row_number() over (partition by k order by v desc) = 1;
--> struct<id:int>
--> |2  |
--> |3  |

select * from (select k, v from t) pivot (sum(v) for k in ('a' as x, 'b'));
--> struct<x:bigint,b:bigint>
--> |30 |30 |

select * from t pivot (sum(v) s, count(v) n for (k, id) in (('a', 1) p, ('b', 3)));
--> struct<p_s:bigint,p_n:bigint,{b, 3}_s:bigint,{b, 3}_n:bigint>
--> |10 |1  |30 |1  |

select * from t unpivot include nulls (x for n in (id as i, v));
--> struct<k:string,n:string,x:int>
--> |a  |i  |1  |
--> |a  |v  |10 |
--> |a  |i  |2  |
--> |a  |v  |20 |
--> |b  |i  |3  |
--> |b  |v  |30 |

select * from t unpivot ((x, y) for n in ((id, v) one, (v, id)));
--> struct<k:string,n:string,x:int,y:int>
--> |a  |one |1  |10 |
--> |a  |v_id|10 |1  |
--> |a  |one |2  |20 |
--> |a  |v_id|20 |2  |
--> |b  |one |3  |30 |
--> |b  |v_id|30 |3  |

select count(*) from t tablesample (2 rows) a, t tablesample (100 percent) repeatable (1) b, t tablesample (bucket 1 out of 1) c;
--> struct<count(1):bigint>
--> |18 |

select * from t a tablesample (2 rows);
--> error PARSE_SYNTAX_ERROR

with a(x) as (select 1), b (select x + 1 y from a) select /*+ broadcast(a) */ * from a, b;
--> struct<x:int,y:int>
--> |1  |2  |

with a as (select 1), a as (select 2) select * from a;
--> error DUPLICATED_CTE_NAMES

with recursive r(n) max recursion level 5 as (select 1 union all select n + 1 from r where n < 3) select * from r;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |

from t |> extend v + 1 as w |> set w = w * 2, w = w + 1 |> drop id |> as u |> where u.w > 23 |> aggregate sum(w) s group by k as key |> order by key;
--> struct<key:string,s:bigint>
--> |a  |43 |
--> |b  |63 |

from t |> aggregate count(*) group by 2;
--> struct<k:string,count(1):bigint>
--> |a  |2  |
--> |b  |1  |

table t |> select distinct k |> union all select 'c' |> join (select 'c' k) using (k) |> limit 1;
--> struct<k:string>
--> |c  |

from t | where id | 1 = 3 | select t.id;
--> struct<id:int>
--> |2  |
--> |3  |

from t |> set nope = 1;
--> error UNRESOLVED_COLUMN

from t |> drop nope;
--> error UNRESOLVED_COLUMN

from t |> aggregate id;
--> error PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION

from t |> aggregate sum(v) group by rollup(k);
--> error UNSUPPORTED_FEATURE

from t |> frobnicate;
--> error PARSE_SYNTAX_ERROR

select * from t where id = 1 order id;
--> error PARSE_SYNTAX_ERROR

select :missing;
--> error UNBOUND_SQL_PARAMETER

select 1; select 2;
--> error PARSE_SYNTAX_ERROR
