create temp view l as select * from values (1,1,'a'),(2,1,'b'),(3,2,null),(4,null,'a'),(5,3,'c') as l(id,k,s);
--> ok

create temp view m as select * from values (1,100),(2,200),(2,201),(9,null) as m(k,v);
--> ok

-- Scope and shadowing.
with t as (select 1 a) select * from t, t;
--> struct<a:int,a:int>
--> |1  |1  |

with t as (select 1 a), t as (select 2) select * from t;
--> error DUPLICATED_CTE_NAMES

with t as (select * from t) select * from t;
--> error TABLE_OR_VIEW_NOT_FOUND

with a as (select * from b), b as (select 1) select * from a;
--> error TABLE_OR_VIEW_NOT_FOUND

with t(a, b) as (select 1) select * from t;
--> error ASSIGNMENT_ARITY_MISMATCH

with t(a, a) as (select 1, 2) select * from t;
--> struct<a:int,a:int>
--> |1  |2  |

with t as (select nope) select 1;
--> error UNRESOLVED_COLUMN

with t(a, b) as (select 1) select 1;
--> error ASSIGNMENT_ARITY_MISMATCH

with t as (select 1 a) select * from (with t as (select 2 a) select * from t), t;
--> struct<a:int,a:int>
--> |2  |1  |

with t as (select 1 a) select (with t as (select a + 1 a from t) select a from t);
--> struct<scalarsubquery():int>
--> |2  |

with t as (select 1 a) select default.t.a from t;
--> error UNRESOLVED_COLUMN

select default.l.id from l;
--> error UNRESOLVED_COLUMN

select * from session.l;
--> struct<id:int,k:int,s:string>
--> |1  |1   |a   |
--> |2  |1   |b   |
--> |3  |2   |NULL|
--> |4  |NULL|a   |
--> |5  |3   |c   |

select default.l.* from l;
--> error CANNOT_RESOLVE_STAR_EXPAND

with t as (select 1 a) (with u as (select a from t) select * from u);
--> struct<a:int>
--> |1  |

select id, (with c as (select v from m where m.k = l.k) select max(v) from c) from l;
--> struct<id:int,scalarsubquery(k):int>
--> |1  |100 |
--> |2  |100 |
--> |3  |201 |
--> |4  |NULL|
--> |5  |NULL|
