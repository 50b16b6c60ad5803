create temp view l as select * from values (1,1,'a'),(2,1,'b'),(3,2,null),(4,null,'a'),(5,3,'c') as l(id,k,s);
--> ok

create temp view m as select * from values (1,100),(2,200),(2,201),(9,null) as m(k,v);
--> ok

create temp view n as select * from values
  (1, named_struct('x',1,'y',named_struct('p','u','q',2)), array(1,2), map('a',1), array(named_struct('f',1,'g','h'))),
  (2, null, array(), map(), null)
as n(id,st,arr,mp,sts);
--> ok

-- Fields, and a table that has a column's name.
select ST.X, st.Y.p, n.st.y, st['x'], sts.f, sts[0].g, mp.a, mp['a'], arr[0] from n where id = 1;
--> struct<X:int,p:string,y:struct<p:string,q:int>,st.x:int,f:array<int>,sts[0].g:string,a:int,mp[a]:int,arr[0]:int>
--> |1  |u  |{u, 2}|1  |[1]|h  |1  |1  |1  |

select st.nope from n;
--> error FIELD_NOT_FOUND

select id.x from n;
--> error INVALID_EXTRACT_BASE_FIELD_TYPE

select arr.x from n;
--> error DATATYPE_MISMATCH

select st[1] from n;
--> error INVALID_EXTRACT_FIELD_TYPE

select st[id] from n;
--> error INVALID_EXTRACT_FIELD_TYPE

select sts['f'], sts.f[0] from n;
--> struct<sts.f:array<int>,sts.f[0]:int>
--> |[1] |1   |
--> |NULL|NULL|

select a.x from (select named_struct('x', 1, 'X', 2) a);
--> error AMBIGUOUS_REFERENCE_TO_FIELDS

select a.a.a from (select named_struct('a', 1) a) a;
--> struct<a:int>
--> |1  |

select a.* from (select named_struct('b', 1) a) a;
--> struct<a:struct<b:int>>
--> |{1}|

select st.x from n group by st;
--> struct<x:int>
--> |1   |
--> |NULL|

select struct(st.x, st.y.p, id + 1, 'a', sts.f, mp.a, cast(id as string)) from n;
--> struct<struct(st.x, st.y.p, (id + 1), a, sts.f, mp[a], CAST(id AS STRING)):struct<x:int,p:string,col3:int,col4:string,f:array<int>,a:int,col7:string>>
--> |{1, u, 2, a, [1], 1, 1}          |
--> |{NULL, NULL, 3, a, NULL, NULL, 2}|

select cast(st.x as string), cast(id as string), cast(cast(id as string) as int), cast(id + 1 as string),
try_cast(id as string), string(id), id::string, -id, +id from n;
--> struct<CAST(st.x AS STRING):string,id:string,CAST(CAST(id AS STRING) AS INT):int,CAST((id + 1) AS STRING):string,id:string,id:string,id:string,(- id):int,(+ id):int>
--> |1   |1  |1  |2  |1  |1  |1  |-1 |1  |
--> |NULL|2  |2  |3  |2  |2  |2  |-2 |2  |

-- Quoting, ambiguity and ORDER BY.
select `id`, `l`.`id`, ID, L.Id from l;
--> struct<id:int,id:int,ID:int,Id:int>
--> |1  |1  |1  |1  |
--> |2  |2  |2  |2  |
--> |3  |3  |3  |3  |
--> |4  |4  |4  |4  |
--> |5  |5  |5  |5  |

select `l.id` from l;
--> error UNRESOLVED_COLUMN

select a from (select 1 a, 2 a);
--> error AMBIGUOUS_REFERENCE

select a from (select 1 a, 2 A);
--> error AMBIGUOUS_REFERENCE

select id from (select id, id from l);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

select id, id from l order by id;
--> struct<id:int,id:int>
--> |1  |1  |
--> |2  |2  |
--> |3  |3  |
--> |4  |4  |
--> |5  |5  |

select l.id from l x;
--> error UNRESOLVED_COLUMN

select id k from l order by l.k, k;
--> struct<k:int>
--> |4  |
--> |1  |
--> |2  |
--> |3  |
--> |5  |

select -id id from l order by id;
--> struct<id:int>
--> |-5 |
--> |-4 |
--> |-3 |
--> |-2 |
--> |-1 |

-- An alias earlier in the same list.
select 1 a, a + 1, a + 1 b, b * 2;
--> struct<a:int,(lateralAliasReference(a) + 1):int,b:int,(lateralAliasReference(b) * 2):int>
--> |1  |2  |2  |4  |

select id + 1 id, id from l;
--> struct<id:int,id:int>
--> |2  |1  |
--> |3  |2  |
--> |4  |3  |
--> |5  |4  |
--> |6  |5  |

select id a, k a, a from l;
--> error AMBIGUOUS_LATERAL_COLUMN_ALIAS

select a, id a from l;
--> error UNRESOLVED_COLUMN

select named_struct('x', id) a, a.* from l;
--> error CANNOT_RESOLVE_STAR_EXPAND

select k a, sum(id) b, a + b, b * 2 c, c + 1 from l group by k;
--> struct<a:int,b:bigint,(lateralAliasReference(a) + lateralAliasReference(b)):bigint,c:bigint,(lateralAliasReference(c) + 1):bigint>
--> |1   |3  |4   |6  |7  |
--> |2   |3  |5   |6  |7  |
--> |NULL|4  |NULL|8  |9  |
--> |3   |5  |8   |10 |11 |

select k a, a + 1 b, count(*) from l group by k, b;
--> error UNSUPPORTED_FEATURE

select k a, a + 1 b, count(*) from l group by 1, 2;
--> error UNSUPPORTED_FEATURE

select k a, sum(a) from l group by k;
--> error UNSUPPORTED_FEATURE

select sum(id) a, sum(a) from l;
--> error UNSUPPORTED_FEATURE

select sum(id) a, a + id from l;
--> error MISSING_GROUP_BY

select id a, sum(a) over () from l;
--> error UNSUPPORTED_FEATURE

select id a, rank() over (order by a) from l;
--> error UNSUPPORTED_FEATURE

select k, sum(id) a, a + 1 b from l group by k having b > 4;
--> struct<k:int,a:bigint,b:bigint>
--> |NULL|4  |5  |
--> |3   |5  |6  |

select id from l where exists (select 5 id, id + 1 b from m where k = 1);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

select distinct id % 2 a, a + 1 from l;
--> struct<a:int,(lateralAliasReference(a) + 1):int>
--> |1  |2  |
--> |0  |1  |

-- The parameters of lambdas.
select transform(arr, id -> id + n.id), transform(sts, s -> s.f), exists(arr, x -> x > id) from n;
--> struct<transform(arr, lambdafunction((namedlambdavariable() + id), namedlambdavariable())):array<int>,transform(sts, lambdafunction(namedlambdavariable().f, namedlambdavariable())):array<int>,exists(arr, lambdafunction((namedlambdavariable() > id), namedlambdavariable())):boolean>
--> |[2, 3]|[1] |true |
--> |[]    |NULL|false|

select transform(arr, (a, b, c) -> a) from n;
--> error INVALID_LAMBDA_FUNCTION_CALL

select transform(arr, x -> nope) from n;
--> error UNRESOLVED_COLUMN

select transform(arr, x -> sum(x)) from n;
--> error MISSING_GROUP_BY

select transform(array(1), x -> x + sum(id)) from n;
--> struct<transform(array(1), lambdafunction((namedlambdavariable() + sum(id)), namedlambdavariable())):array<bigint>>
--> |[4]|

select aggregate(arr, 0, x -> x) from n;
--> error INVALID_LAMBDA_FUNCTION_CALL

select upper(x -> x);
--> error INVALID_LAMBDA_FUNCTION_CALL

select transform(arr, 1) from n;
--> struct<transform(arr, lambdafunction(1, namedlambdavariable())):array<int>>
--> |[1, 1]|
--> |[]    |
