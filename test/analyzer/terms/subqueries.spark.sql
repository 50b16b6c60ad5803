create temp view l as select * from values (1,1,'a'),(2,1,'b'),(3,2,null),(4,null,'a'),(5,3,'c') as l(id,k,s);
--> ok

create temp view r as select * from values (10,1,'a'),(20,1,null),(30,2,'b'),(40,null,'b'),(50,7,'z') as r(rid,k,s);
--> ok

create temp view m as select * from values (1,100),(2,200),(2,201),(9,null) as m(k,v);
--> ok

create temp view n as select * from values
  (1, named_struct('x',1,'y',named_struct('p','u','q',2)), array(1,2), map('a',1), array(named_struct('f',1,'g','h'))),
  (2, null, array(), map(), null)
as n(id,st,arr,mp,sts);
--> ok

-- Generated names.
select (select id) from l;
--> struct<scalarsubquery(id):int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

select (select l.id + 1) from l;
--> struct<scalarsubquery(id):int>
--> |2  |
--> |3  |
--> |4  |
--> |5  |
--> |6  |

select (select max(v) from m where m.k = l.k and v > id) from l;
--> struct<scalarsubquery(k, id):int>
--> |100 |
--> |100 |
--> |201 |
--> |NULL|
--> |NULL|

select (select max(v) from m where m.k = l.k and v > l.k) + 1, id from l;
--> struct<(scalarsubquery(k, k) + 1):int,id:int>
--> |101 |1  |
--> |101 |2  |
--> |202 |3  |
--> |NULL|4  |
--> |NULL|5  |

select id in (select k from m) from l;
--> struct<(id IN (listquery())):boolean>
--> |true |
--> |true |
--> |false|
--> |false|
--> |false|

select id not in (select k from m where v > l.id) from l;
--> struct<(NOT (id IN (listquery(id)))):boolean>
--> |false|
--> |false|
--> |true |
--> |true |
--> |true |

select (id, k) in (select k, k from m) from l;
--> struct<(named_struct('id', id, 'k', k) IN (listquery())):boolean>
--> |true |
--> |false|
--> |false|
--> |false|
--> |false|

select (id + 1, 2) in (select k, k from m) from l;
--> struct<(named_struct('_0', (id + 1), '2', 2) IN (listquery())):boolean>
--> |true |
--> |false|
--> |false|
--> |false|
--> |false|

select exists (select 1 from m where m.k = l.k), not exists (select 1) from l;
--> struct<exists(k):boolean,(NOT exists()):boolean>
--> |true |false|
--> |true |false|
--> |true |false|
--> |false|false|
--> |false|false|

select (select 1), (select 1) + (select 2);
--> struct<scalarsubquery():int,(scalarsubquery() + scalarsubquery()):int>
--> |1  |3  |

-- NULL in IN.
select k in (select k from r), k not in (select k from r), (k in (select k from r)) is null from l;
--> struct<(k IN (listquery())):boolean,(NOT (k IN (listquery()))):boolean,((k IN (listquery())) IS NULL):boolean>
--> |true |false|false|
--> |true |false|false|
--> |true |false|false|
--> |false|false|false|
--> |false|false|false|

select null in (select 1), null not in (select 1), 1 in (select null), 1 in (select 1 where false),
null in (select 1 where false), null not in (select 1 where false);
--> struct<(NULL IN (listquery())):boolean,(NOT (NULL IN (listquery()))):boolean,(1 IN (listquery())):boolean,(1 IN (listquery())):boolean,(NULL IN (listquery())):boolean,(NOT (NULL IN (listquery()))):boolean>
--> |NULL|NULL|false|false|false|true|

select id from l where (k in (select k from r)) is null;
--> struct<id:int>

select id from l where (k not in (select k from r)) is not false;
--> struct<id:int>

select id from l where not (k not in (select k from r));
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where coalesce(k in (select k from r), true);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id, case when k not in (select k from r) then 1 else 0 end from l;
--> struct<id:int,CASE WHEN (NOT (k IN (listquery()))) THEN 1 ELSE 0 END:int>
--> |1  |0  |
--> |2  |0  |
--> |3  |0  |
--> |4  |0  |
--> |5  |0  |

select id, not (k in (select k from r) and id > 0) from l;
--> struct<id:int,(NOT ((k IN (listquery())) AND (id > 0))):boolean>
--> |1  |false|
--> |2  |false|
--> |3  |false|
--> |4  |false|
--> |5  |false|

select id, not x from (select id, k in (select k from r) x from l);
--> struct<id:int,(NOT x):boolean>
--> |1  |false|
--> |2  |false|
--> |3  |false|
--> |4  |false|
--> |5  |false|

select id from (select id, k in (select k from r) x from l) where not x;
--> struct<id:int>

-- Widths and types of IN.
select id from l where (id, k) in (select k from m);
--> error DATATYPE_MISMATCH

select id from l where id in (select k, v from m);
--> error DATATYPE_MISMATCH

select id from l where (id, k) in (select (k, k) from m);
--> error DATATYPE_MISMATCH

select id from l where struct(id, k) in (select k, k from m);
--> struct<id:int>
--> |1  |

select id from l where named_struct('a', id, 'b', k) in (select named_struct('a', k, 'b', k) from m);
--> struct<id:int>
--> |1  |

select id from l where ((id, k)) in (select k, k from m);
--> struct<id:int>
--> |1  |

select id from l where s in (select k from m);
--> error CAST_INVALID_INPUT

select id from l where cast(id as string) in (select k from m);
--> struct<id:int>
--> |1  |
--> |2  |

select id from l where id in (select date '2020-01-01');
--> error DATATYPE_MISMATCH

select id from l where id in (select 1.0);
--> struct<id:int>
--> |1  |

select id from l where id in (select array(1));
--> error DATATYPE_MISMATCH

select id from n where mp in (select mp from n);
--> error DATATYPE_MISMATCH

-- Under grouping. Two subqueries are one key only if they are written alike.
select sum((select max(v) from m where m.k = l.k)) from l;
--> struct<sum(scalarsubquery(k)):bigint>
--> |401|

select count(*) from l group by (select max(v) from m where m.k = l.k);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select (select max(v) from m where m.k = l.k) x, count(*) from l group by x;
--> struct<x:int,count(1):bigint>
--> |100 |2  |
--> |201 |1  |
--> |NULL|2  |

select (select max(v) from m where m.k = l.k) x, count(*) from l group by 1;
--> struct<x:int,count(1):bigint>
--> |100 |2  |
--> |201 |1  |
--> |NULL|2  |

select (select max(v) from m where m.k = l.k), count(*) from l group by (select max(v) from m where m.k = l.k);
--> struct<scalarsubquery(k):int,count(1):bigint>
--> |100 |2  |
--> |201 |1  |
--> |NULL|2  |

select count(*) from l group by (select 1);
--> struct<count(1):bigint>
--> |5  |

select (select 1) a, (select 2) b, sum((select 1)), sum((select 2)) from l;
--> struct<a:int,b:int,sum(scalarsubquery()):bigint,sum(scalarsubquery()):bigint>
--> |1  |2  |5  |10 |

-- In the condition of a join.
select * from l join m on l.k = m.k and exists (select 1 from r where r.k = l.k);
--> struct<id:int,k:int,s:string,k:int,v:int>
--> |1  |1  |a   |1  |100|
--> |2  |1  |b   |1  |100|
--> |3  |2  |NULL|2  |201|
--> |3  |2  |NULL|2  |200|

select * from l left join m on l.k = m.k and exists (select 1 from r where r.k = l.k and rid < v);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l join m on l.k = m.k and exists (select 1 from r where r.k = l.k and rid < v);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l left join m on l.k = m.k and l.id in (select k from r where rid < v);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l join m on v = (select max(v) from m x where x.k = l.k);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l left join m on v = (select max(v) from m x where x.k = l.k);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l join m on v = (select max(v) from m);
--> struct<id:int,k:int,s:string,k:int,v:int>
--> |1  |1   |a   |2  |201|
--> |2  |1   |b   |2  |201|
--> |3  |2   |NULL|2  |201|
--> |4  |NULL|a   |2  |201|
--> |5  |3   |c   |2  |201|

select * from l join m on l.k + m.k in (select k from r);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

-- In other clauses.
select id from l limit (select 1);
--> error INVALID_LIMIT_LIKE_EXPRESSION

select * from values ((select 1));
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from range((select 2));
--> error NON_FOLDABLE_ARGUMENT

select explode((select array(1,2)));
--> struct<col:int>
--> |1  |
--> |2  |

select id, sum((select max(v) from m where m.k = l.k)) over (order by id) from l;
--> struct<id:int,sum(scalarsubquery(k)) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):bigint>
--> |1  |100|
--> |2  |200|
--> |3  |401|
--> |4  |401|
--> |5  |401|

select transform(array(1), x -> x + (select 1));
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select count(*) filter (where exists (select 1 from m where m.k = l.k)) from l;
--> struct<count(1) FILTER (WHERE exists(k)):bigint>
--> |3  |

select k, exists (select 1 from m where m.k = l.k), count(*) from l group by k;
--> struct<k:int,exists(k):boolean,count(1):bigint>
--> |1   |true |2  |
--> |2   |true |1  |
--> |NULL|false|1  |
--> |3   |false|1  |

select id in (select k from m), count(*) from l group by k;
--> error MISSING_AGGREGATION

select sum(case when k in (select k from m) then 1 end) from l;
--> struct<sum(CASE WHEN (k IN (listquery())) THEN 1 END):bigint>
--> |3  |

select id as a, (select a) from l;
--> error UNRESOLVED_COLUMN

select id as a, (select max(v) from m where k = a) from l;
--> error UNRESOLVED_COLUMN

select id as a from l order by (select a) desc;
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY
