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

-- The right side reads the row on the left, and no query further out.
select * from l, lateral (select id);
--> struct<id:int,k:int,s:string,id:int>
--> |1  |1   |a   |1  |
--> |2  |1   |b   |2  |
--> |3  |2   |NULL|3  |
--> |4  |NULL|a   |4  |
--> |5  |3   |c   |5  |

select * from l, lateral (select *);
--> struct<id:int,k:int,s:string>
--> |1  |1   |a   |
--> |2  |1   |b   |
--> |3  |2   |NULL|
--> |4  |NULL|a   |
--> |5  |3   |c   |

select * from l, lateral (select l.*, m.* from m where m.k = l.k);
--> struct<id:int,k:int,s:string,id:int,k:int,s:string,k:int,v:int>
--> |1  |1  |a   |1  |1  |a   |1  |100|
--> |2  |1  |b   |2  |1  |b   |1  |100|
--> |3  |2  |NULL|3  |2  |NULL|2  |200|
--> |3  |2  |NULL|3  |2  |NULL|2  |201|

select * from l, lateral (select id as a), lateral (select a + 1 as b), lateral (select a + b);
--> struct<id:int,k:int,s:string,a:int,b:int,(outer(__auto_generated_subquery_name.a) + outer(__auto_generated_subquery_name.b)):int>
--> |1  |1   |a   |1  |2  |3  |
--> |2  |1   |b   |2  |3  |5  |
--> |3  |2   |NULL|3  |4  |7  |
--> |4  |NULL|a   |4  |5  |9  |
--> |5  |3   |c   |5  |6  |11 |

select * from l left join lateral (select id + 1 as a) on a = 3;
--> struct<id:int,k:int,s:string,a:int>
--> |1  |1   |a   |NULL|
--> |2  |1   |b   |3   |
--> |3  |2   |NULL|NULL|
--> |4  |NULL|a   |NULL|
--> |5  |3   |c   |NULL|

select * from l right join lateral (select id) on true;
--> error INVALID_LATERAL_JOIN_TYPE

select * from l natural join lateral (select id);
--> error INCOMPATIBLE_JOIN_TYPES

select * from l join lateral (select id) using (id);
--> error UNSUPPORTED_FEATURE

select * from l semi join lateral (select id);
--> error INVALID_LATERAL_JOIN_TYPE

select * from lateral (select 1);
--> struct<1:int>
--> |1  |

select * from l, lateral (select * from m, lateral (select v + id));
--> error UNRESOLVED_COLUMN

select * from l, lateral (select (select id));
--> error UNRESOLVED_COLUMN

-- Aggregates and random calls.
select * from l, lateral (select count(*) from m where m.k = l.k);
--> struct<id:int,k:int,s:string,count(1):bigint>
--> |1  |1   |a   |1  |
--> |2  |1   |b   |1  |
--> |3  |2   |NULL|2  |
--> |4  |NULL|a   |0  |
--> |5  |3   |c   |0  |

select * from l, lateral (select sum(id) from m);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l, lateral (select sum(id + v) from m);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l, lateral (select max(v) + id from m);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l, lateral (select count(*) c from m where m.k = l.k having c = 0);
--> struct<id:int,k:int,s:string,c:bigint>
--> |4  |NULL|a  |0  |
--> |5  |3   |c  |0  |

select * from l, lateral (select id + rand(0) * 0);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l, lateral (select rand(0) * 0);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l join lateral (select id as a) on rand() > 2;
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

-- Random calls are fine beside a single row.
select * from (select max(id) a from l), lateral (select a + rand() * 0 b);
--> struct<a:int,b:double>
--> |5  |5.0|

select * from values (1) t(a), lateral (select a + rand() * 0 b);
--> struct<a:int,b:double>
--> |1  |1.0|

-- Stars, operators and table functions on the right.
select * from n, lateral (select st.*);
--> struct<id:int,st:struct<x:int,y:struct<p:string,q:int>>,arr:array<int>,mp:map<string,int>,sts:array<struct<f:int,g:string>>,x:int,y:struct<p:string,q:int>>
--> |1  |{1, {u, 2}}|[1, 2]|{a -> 1}|[{1, h}]|1   |{u, 2}|
--> |2  |NULL       |[]    |{}      |NULL    |NULL|NULL  |

select * from l, lateral (select v from m left join (select * from r where r.k = l.k) r on r.k = m.k);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l, lateral (select v from (select * from m where m.k = l.k) m full join r on r.k = m.k);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l, lateral (select v, sum(v) over (partition by id) from m);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l, lateral (select v from m order by v + id limit 1);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select * from l, lateral (select v from m where m.k < l.k order by v desc limit 1);
--> struct<id:int,k:int,s:string,v:int>
--> |3  |2  |NULL|100|
--> |5  |3  |c   |201|

select * from l, lateral (values (id), (k));
--> error INVALID_INLINE_TABLE

select * from l, lateral range(id);
--> error NON_FOLDABLE_ARGUMENT

select * from l, explode(array(id, k));
--> error UNRESOLVED_COLUMN

select id, t.* from n left join lateral posexplode(arr) t on pos = 1;
--> struct<id:int,pos:int,col:int>
--> |1  |1   |2   |
--> |2  |NULL|NULL|
