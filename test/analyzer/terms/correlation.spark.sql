create temp view l as select * from values (1,1,'a'),(2,1,'b'),(3,2,null),(4,null,'a'),(5,3,'c') as l(id,k,s);
--> ok

create temp view r as select * from values (10,1,'a'),(20,1,null),(30,2,'b'),(40,null,'b'),(50,7,'z') as r(rid,k,s);
--> ok

create temp view m as select * from values (1,100),(2,200),(2,201),(9,null) as m(k,v);
--> ok

-- An aggregate of the outer query's columns may stand in the subquery's WHERE.
select k from l group by k having exists (select 1 from m where m.k = max(l.id));
--> struct<k:int>
--> |1  |

select k from l group by k having max(id) in (select k from m);
--> struct<k:int>
--> |1  |

select k from l group by k having exists (select 1 from m group by m.k having max(l.id + m.k) > 2);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select k, (select max(l.id)) from l group by k;
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select (select max(l.id) from m) from l;
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

-- Where a subquery may read the outer row.
select id from l where exists (select 1 from m where exists (select 1 from r where r.k = l.k));
--> error UNRESOLVED_COLUMN

select id from l where exists (select 1 from m where m.k = l.k and exists (select 1 from r where r.k = m.k));
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where k in (select k from m where v > (select min(rid) from r where r.s = l.s));
--> error UNRESOLVED_COLUMN

select id from l where exists (select 1 from (select * from m where m.k = l.k));
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where exists (select l.id from m);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

select id from l where k in (select l.k from m);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |5  |

select id from l where k in (select max(l.k + m.k) from m);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where k in (select k from m group by k, l.id);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where exists (select 1 from m order by l.id);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where exists (select 1 from m join r on r.k = l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where exists (select 1 from m left join r on r.k = l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

select id from l where exists (select 1 from m left join (select * from r where r.k = l.k) r on m.k = r.k);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where exists (select 1 from (select * from r where r.k = l.k) r right join m on m.k = r.k);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where exists (select 1 from m semi join (select * from r where r.k = l.k) r on m.k = r.k);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where exists (select k from m where m.k = l.k intersect select k from r);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where exists (select k from m except select k from r where r.k = l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

select id from l where exists (select k from m where m.k = l.k limit 1 offset 1);
--> struct<id:int>
--> |3  |

select id from l where k in (select k from m where m.k >= l.k order by v limit 1);
--> struct<id:int>

select id from l where k in (select k from m where m.k = l.k offset 1);
--> struct<id:int>
--> |3  |

select id from l where exists (select 1 from m lateral view explode(array(l.id)) t);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where exists (select 1 from m tablesample (100 percent) where m.k = l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where exists (select k from m where m.k = l.k group by rollup(k));
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where exists (select 1 from m where m.k = l.k and rand() < 2);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

-- Correlation under windows, aggregates and set operations.
select id from l where exists (select sum(v) over (partition by k) from m where m.k = l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where 1 in (select rank() over (partition by l.k order by v) from m);
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY

select id from l where 1 in (select rank() over (order by v + l.k) from m);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |

select id from l where k in (select count(*) from m where m.k = l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where 0 not in (select count(*) from m where m.k = l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id, (select count(*) is null from m where m.k = l.k), (select collect_list(v) from m
where m.k = l.k and v < 201), (select count_if(v > 1) from m where m.k = l.k) from l;
--> struct<id:int,scalarsubquery(k):boolean,scalarsubquery(k):array<int>,scalarsubquery(k):bigint>
--> |1  |false|[100]|1  |
--> |2  |false|[100]|1  |
--> |3  |false|[200]|2  |
--> |4  |false|[]   |0  |
--> |5  |false|[]   |0  |

select id, (select sum(c) from (select count(*) c from m where m.k = l.k union all select count(*) from r
where r.k = l.k)) from l;
--> struct<id:int,scalarsubquery(k, k):bigint>
--> |1  |3  |
--> |2  |3  |
--> |3  |3  |
--> |4  |0  |
--> |5  |0  |

select id, (select count(*) from (select k from m where m.k = l.k intersect all select k from r)) from l;
--> struct<id:int,scalarsubquery(k):bigint>
--> |1  |1  |
--> |2  |1  |
--> |3  |1  |
--> |4  |0  |
--> |5  |0  |

select id, (select id where id > 2), (select s where k = 1), (select a from (select id a)) from l;
--> struct<id:int,scalarsubquery(id, id):int,scalarsubquery(s, k):string,scalarsubquery(id):int>
--> |1  |NULL|a   |1  |
--> |2  |NULL|b   |2  |
--> |3  |3   |NULL|3  |
--> |4  |4   |NULL|4  |
--> |5  |5   |NULL|5  |

select id, (select max(v) from m where m.k = l.k or m.k = l.id) from l;
--> struct<id:int,scalarsubquery(k, id):int>
--> |1  |100 |
--> |2  |201 |
--> |3  |201 |
--> |4  |NULL|
--> |5  |NULL|

select id, (select max(v) from m where m.k + l.id = 3) from l;
--> struct<id:int,scalarsubquery(id):int>
--> |1  |201 |
--> |2  |100 |
--> |3  |NULL|
--> |4  |NULL|
--> |5  |NULL|

select id, (select v from m where m.k = l.k order by v desc limit 1 offset 1) from l;
--> struct<id:int,scalarsubquery(k):int>
--> |1  |NULL|
--> |2  |NULL|
--> |3  |200 |
--> |4  |NULL|
--> |5  |NULL|

select id, (select k from m where m.k = l.k union select k from r where r.k = l.k) from l;
--> struct<id:int,scalarsubquery(k, k):int>
--> |1  |1   |
--> |2  |1   |
--> |3  |2   |
--> |4  |NULL|
--> |5  |NULL|
