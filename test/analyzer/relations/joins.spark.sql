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

-- NATURAL and USING show each key once. The other side's key stays within reach by a qualified name.
select * from l natural join r;
--> struct<k:int,s:string,id:int,rid:int>
--> |1  |a  |1  |10 |

select l.*, m.* from l natural full join m;
--> struct<k:int,id:int,s:string,k:int,v:int>
--> |NULL|4   |a   |NULL|NULL|
--> |1   |2   |b   |1   |100 |
--> |1   |1   |a   |1   |100 |
--> |2   |3   |NULL|2   |200 |
--> |2   |3   |NULL|2   |201 |
--> |3   |5   |c   |NULL|NULL|
--> |NULL|NULL|NULL|9   |NULL|

select * from l right join m using (k) where l.k is null order by m.k;
--> struct<k:int,id:int,s:string,v:int>
--> |9  |NULL|NULL|NULL|

select x.k from (select * from l full join m using (k)) x;
--> struct<k:int>
--> |NULL|
--> |1   |
--> |1   |
--> |2   |
--> |2   |
--> |3   |
--> |9   |

select m.k from (select * from l full join m using (k));
--> error UNRESOLVED_COLUMN

select l.*, r.* from l left join r using (s, k);
--> struct<s:string,k:int,id:int,s:string,k:int,rid:int>
--> |a   |1   |1  |a   |1   |10  |
--> |b   |1   |2  |NULL|NULL|NULL|
--> |NULL|2   |3  |NULL|NULL|NULL|
--> |a   |NULL|4  |NULL|NULL|NULL|
--> |c   |3   |5  |NULL|NULL|NULL|

select * from l join r using (K);
--> struct<k:int,id:int,s:string,rid:int,s:string>
--> |1  |1  |a   |20 |NULL|
--> |1  |1  |a   |10 |a   |
--> |1  |2  |b   |20 |NULL|
--> |1  |2  |b   |10 |a   |
--> |2  |3  |NULL|30 |b   |

select * from l join r using (nope);
--> error UNRESOLVED_USING_COLUMN_FOR_JOIN

select * from (l join r on l.k = r.k) natural join m;
--> struct<k:int,id:int,s:string,rid:int,k:int,s:string,v:int>
--> |1  |1  |a   |20 |1  |NULL|100|
--> |1  |1  |a   |10 |1  |a   |100|
--> |1  |2  |b   |20 |1  |NULL|100|
--> |1  |2  |b   |10 |1  |a   |100|
--> |2  |3  |NULL|30 |2  |b   |201|
--> |2  |3  |NULL|30 |2  |b   |200|

select * from l anti join r using (s);
--> struct<s:string,id:int,k:int>
--> |NULL|3  |2  |
--> |c   |5  |3  |

select r.k from l semi join r using (k);
--> error UNRESOLVED_COLUMN

select * from l natural cross join r;
--> error INCOMPATIBLE_JOIN_TYPES

-- Conditions.
select * from l join m on 1;
--> error JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE

select * from l join m on null;
--> error JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE

select * from l join m on 'true';
--> error JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE

select * from l join m on rand() > 2;
--> error INVALID_NON_DETERMINISTIC_EXPRESSIONS

select * from l left join m on rand() > 2;
--> error INVALID_NON_DETERMINISTIC_EXPRESSIONS

select * from l join m on sum(l.k) = 1;
--> error UNSUPPORTED_EXPR_FOR_OPERATOR

select * from l join m on row_number() over (order by id) = 1;
--> error UNSUPPORTED_EXPR_FOR_OPERATOR

-- Aliases of tables, joins and their columns.
select l.id from l, l;
--> error AMBIGUOUS_REFERENCE

select * from l join l using (id);
--> struct<id:int,k:int,s:string,k:int,s:string>
--> |1  |1   |a   |1   |a   |
--> |2  |1   |b   |1   |b   |
--> |3  |2   |NULL|2   |NULL|
--> |4  |NULL|a   |NULL|a   |
--> |5  |3   |c   |3   |c   |

select * from (l join m using (k)) j where j.k = 1;
--> struct<k:int,id:int,s:string,v:int>
--> |1  |1  |a  |100|
--> |1  |2  |b  |100|

select l.id from (l join m using (k)) j;
--> error UNRESOLVED_COLUMN

select * from (l join m using (k)) j(a,b);
--> error ASSIGNMENT_ARITY_MISMATCH

select * from l x(a, b);
--> error ASSIGNMENT_ARITY_MISMATCH

select * from l x(a, a, a);
--> struct<a:int,a:int,a:string>
--> |1  |1   |a   |
--> |2  |1   |b   |
--> |3  |2   |NULL|
--> |4  |NULL|a   |
--> |5  |3   |c   |

select a from l x(a, a, b);
--> error AMBIGUOUS_REFERENCE

select * from values (1,2) x(a);
--> error INVALID_INLINE_TABLE

select * from range(2) x(a,b);
--> error NUM_TABLE_VALUE_ALIASES_MISMATCH

-- Hidden keys in later clauses, and keys of other types.
select id from l left join m using (k) order by m.k, id;
--> struct<id:int>
--> |4  |
--> |5  |
--> |1  |
--> |2  |
--> |3  |
--> |3  |

select * from l left join m using (k) where exists (select 1 from r where r.k = m.k);
--> struct<k:int,id:int,s:string,v:int>
--> |1  |1  |a   |100|
--> |1  |2  |b   |100|
--> |2  |3  |NULL|201|
--> |2  |3  |NULL|200|

select * from l full join (select cast(k as double) k, v from m) using (k);
--> struct<k:double,id:int,s:string,v:int>
--> |NULL|4   |a   |NULL|
--> |1.0 |2   |b   |100 |
--> |1.0 |1   |a   |100 |
--> |2.0 |3   |NULL|200 |
--> |2.0 |3   |NULL|201 |
--> |3.0 |5   |c   |NULL|
--> |9.0 |NULL|NULL|NULL|

select * from l natural join (select 1 as q);
--> struct<id:int,k:int,s:string,q:int>
--> |1  |1   |a   |1  |
--> |2  |1   |b   |1  |
--> |3  |2   |NULL|1  |
--> |4  |NULL|a   |1  |
--> |5  |3   |c   |1  |

select * from n a join n b using (mp);
--> error DATATYPE_MISMATCH

select a.id from n a join n b using (st);
--> struct<id:int>
--> |1  |

-- Nested joins.
select * from (select 1 as x) a left join (select 2 as y) b on true left join lateral (select b.y as z limit 1) c
on true;
--> struct<x:int,y:int,z:int>
--> |1  |2  |2  |

select * from (select k, count(*) c from l group by k) a natural full join (select k, count(*) d from r
group by k) b natural full join (select k, max(v) e from m group by k) c;
--> struct<k:int,c:bigint,d:bigint,e:int>
--> |NULL|1   |NULL|NULL|
--> |NULL|NULL|1   |NULL|
--> |1   |2   |2   |100 |
--> |2   |1   |1   |201 |
--> |3   |1   |NULL|NULL|
--> |7   |NULL|1   |NULL|
--> |9   |NULL|NULL|NULL|

select * from l cross join m a cross join m b where l.id = 1 and a.v = 100 and b.k = 9;
--> struct<id:int,k:int,s:string,k:int,v:int,k:int,v:int>
--> |1  |1  |a  |1  |100|9  |NULL|

select k from l cross join m;
--> error AMBIGUOUS_REFERENCE

select * from l left join (m join r on m.k = r.k and l.id = 1) on true;
--> error UNRESOLVED_COLUMN

select * from l, (select * from m where m.k = l.k);
--> error UNRESOLVED_COLUMN
