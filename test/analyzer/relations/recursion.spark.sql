create temp view l as select * from values (1,1,'a'),(2,1,'b'),(3,2,null),(4,null,'a'),(5,3,'c') as l(id,k,s);
--> ok

create temp view m as select * from values (1,100),(2,200),(2,201),(9,null) as m(k,v);
--> ok

-- Levels and limits.
with recursive t(n) as (values (1) union all select n + 1 from t where n < 5) select * from t;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

with recursive t(n) as (select 1 union select n + 1 from t where n < 5) select * from t;
--> error UNION_NOT_SUPPORTED_IN_RECURSIVE_CTE

with recursive t(n) as (select 1 union all select n + 1 from t) select * from t limit 5;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

with recursive t(n) as (select 1 union all select n + 1 from t) select * from t limit 120;
--> error RECURSION_LEVEL_LIMIT_EXCEEDED

with recursive t(n) max recursion level 5 as (select 1 union all select n + 1 from t where n < 5) select * from t;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

with recursive t(n) max recursion level 4 as (select 1 union all select n + 1 from t where n < 5) select * from t;
--> error RECURSION_LEVEL_LIMIT_EXCEEDED

with recursive t(n) max recursion level 3 as (select 1 union all select n + 1 from t) select count(*) from t;
--> error RECURSION_LEVEL_LIMIT_EXCEEDED

-- Where a table may read itself.
with recursive t(n) as (select 1) select * from t;
--> struct<n:int>
--> |1  |

with recursive t(n) as (select n from t) select * from t;
--> error INVALID_RECURSIVE_CTE

with recursive t as (select * from t) select * from t;
--> error INVALID_RECURSIVE_CTE

with recursive t(n) as (select 1 union all select 2 union all select n + 2 from t where n < 4) select * from t;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

with recursive t(n) as (select 1 union all select a.n + 1 from t a, t b where a.n < 3) select * from t;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |

with recursive t(n) as (select 1 union all select n + 1 from m left join t on n = k where n < 3) select * from t;
--> error INVALID_RECURSIVE_REFERENCE

with recursive t(n) as (select 1 union all select n + 1 from t full join m on n = k where n < 3) select * from t;
--> error INVALID_RECURSIVE_REFERENCE

with recursive t(n) as (select 1 union all select n + 1 from t semi join m on n = k) select * from t;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |

with recursive t(n) as (select 1 union all select k + 1 from m where k in (select n from t)) select * from t;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |
--> |3  |

with recursive t(n) as (select 1 union all (select 2 except select n from t)) select * from t limit 3;
--> struct<n:int>
--> |1  |
--> |2  |

-- The first part decides the types.
with recursive t(n) as (select 1 union all select n + 1L from t where n < 3) select * from t;
--> error CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE

with recursive t(n) as (select 1L union all select cast(n + 1 as int) from t where n < 3) select * from t;
--> struct<n:bigint>
--> |1  |
--> |2  |
--> |3  |

with recursive t(n) as (select '1' union all select n + 1 from t where n < 3) select * from t;
--> error CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE

-- Among other tables and subqueries.
with recursive t as (select 1 as n union all select n + 1 from t where n < 3), u as (select n from t union all
select n * 10 from u where n < 10) select * from u;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |
--> |10 |
--> |20 |
--> |30 |

with recursive t(n) as (with u as (select * from t) select 1 union all select n + 1 from u where n < 3) select *
from t;
--> error INVALID_RECURSIVE_CTE

with recursive t(n) as (select 1 union all (with u as (select * from t) select n + 1 from u where n < 3)) select *
from t;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |

with recursive t(n) as (select 1 union all (with recursive u(j) as (select n from t union all select j + 1 from u
where j < 2) select j + 1 from u where j < 3)) select * from t;
--> struct<n:int>
--> |1  |
--> |2  |
--> |3  |
--> |3  |

with recursive t(n) as (select * from (select 1 n union all select n + 1 from t where n < 3)) select * from t;
--> error INVALID_RECURSIVE_CTE

with recursive l(id) as (select 1 union all select id + 1 from l where id < 3) select * from l;
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id, (with recursive t(n) as (select 1 union all select n + 1 from t where n < l.id) select sum(n) from t)
from l;
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id, (with recursive t(n) as (select l.id union all select n + 1 from t where n < 3) select sum(n) from t)
from l;
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY
