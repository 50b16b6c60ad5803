create temp view l as select * from values (1,1,'a'),(2,1,'b'),(3,2,null),(4,null,'a'),(5,3,'c') as l(id,k,s);
--> ok

create temp view m as select * from values (1,100),(2,200),(2,201),(9,null) as m(k,v);
--> ok

create temp view n as select * from values
  (1, named_struct('x',1,'y',named_struct('p','u','q',2)), array(1,2), map('a',1), array(named_struct('f',1,'g','h'))),
  (2, null, array(), map(), null)
as n(id,st,arr,mp,sts);
--> ok

-- EXCEPT.
select * except (id) from l;
--> struct<k:int,s:string>
--> |1   |a   |
--> |1   |b   |
--> |2   |NULL|
--> |NULL|a   |
--> |3   |c   |

select * except (id, id) from l;
--> error EXCEPT_OVERLAPPING_COLUMNS

select * except (nope) from l;
--> error UNRESOLVED_COLUMN

select * except (l.id) from l;
--> struct<k:int,s:string>
--> |1   |a   |
--> |1   |b   |
--> |2   |NULL|
--> |NULL|a   |
--> |3   |c   |

select l.* except (l.id) from l;
--> struct<k:int,s:string>
--> |1   |a   |
--> |1   |b   |
--> |2   |NULL|
--> |NULL|a   |
--> |3   |c   |

select l.* except (v) from l, m;
--> error UNRESOLVED_COLUMN

select * except (k) from l, m;
--> error AMBIGUOUS_REFERENCE

select * except (st.x, arr, mp, sts) from n;
--> struct<id:int,st:struct<y:struct<p:string,q:int>>>
--> |1  |{{u, 2}}|
--> |2  |{NULL}  |

select * except (st.x, st.y, arr, mp, sts) from n;
--> struct<id:int,st:struct<>>
--> |1  |{} |
--> |2  |{} |

select * except (st, st.x) from n;
--> error EXCEPT_OVERLAPPING_COLUMNS

select * except (st.nope) from n;
--> error FIELD_NOT_FOUND

select * except (id.x) from n;
--> error INVALID_EXTRACT_BASE_FIELD_TYPE

select * except (sts.f) from n;
--> error EXCEPT_NESTED_COLUMN_INVALID_TYPE

select * except (mp.a) from n;
--> error EXCEPT_NESTED_COLUMN_INVALID_TYPE

select st.* except (y.p) from n;
--> struct<x:int,y:struct<q:int>>
--> |1   |{2}   |
--> |NULL|{NULL}|

-- A star among arguments, and where none may stand.
select struct(* except (s)), array(* except (s)), coalesce(* except (s)) from l;
--> struct<struct(id, k):struct<id:int,k:int>,array(id, k):array<int>,coalesce(id, k):int>
--> |{1, 1}   |[1, 1]   |1  |
--> |{2, 1}   |[2, 1]   |2  |
--> |{3, 2}   |[3, 2]   |3  |
--> |{4, NULL}|[4, NULL]|4  |
--> |{5, 3}   |[5, 3]   |5  |

select id from l where 1 in (* except (s));
--> struct<id:int>
--> |1  |
--> |2  |

select id from l where array(* except (s)) = array(1, 1);
--> struct<id:int>
--> |1  |

select (*) from l;
--> struct<id:int,k:int,s:string>
--> |1  |1   |a   |
--> |2  |1   |b   |
--> |3  |2   |NULL|
--> |4  |NULL|a   |
--> |5  |3   |c   |

select * + 1 from (select 1);
--> error INVALID_USAGE_OF_STAR_OR_REGEX

select count(*);
--> struct<count(1):bigint>
--> |1  |

select count(l.*) from l;
--> error INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT

select count(*, 1) from l;
--> struct<count(id, k, s, 1):bigint>
--> |3  |

select sum(*) from (select 1 a);
--> struct<sum(a):bigint>
--> |1  |

select * as x from (select 1);
--> error INVALID_USAGE_OF_STAR_OR_REGEX

select * from m group by 1, 2;
--> error STAR_GROUP_BY_POS

select * from m group by k;
--> error MISSING_AGGREGATION

select nope.* from l;
--> error CANNOT_RESOLVE_STAR_EXPAND

select n.st.y.* from n;
--> struct<p:string,q:int>
--> |u   |2   |
--> |NULL|NULL|
