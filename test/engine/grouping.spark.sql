create temp view l as select * from values (1, 1, 'a', 1.5d), (2, 1, 'b', double('nan')), (3, 2, null, -0.0d), (4, null, 'a', null), (5, 3, 'c', 0.0d), (6, 0, 'c', 2.5d) t(id, k, s, d);
--> ok

create temp view r as select * from values (10, 1, 'a', double('nan')), (20, 1, null, 0.0d), (30, 2, 'b', null), (40, null, 'b', 1.5d), (50, 7, 'z', 1.5d) t(id, k, s, d);
--> ok

select d, count(*) from l group by d;
--> struct<d:double,count(1):bigint>
--> |1.5 |1  |
--> |NaN |1  |
--> |0.0 |2  |
--> |NULL|1  |
--> |2.5 |1  |

select array(d), count(*) from l group by 1;
--> struct<array(d):array<double>,count(1):bigint>
--> |[1.5] |1  |
--> |[NaN] |1  |
--> |[0.0] |2  |
--> |[NULL]|1  |
--> |[2.5] |1  |

select k, s, count(*) from l group by k, s;
--> struct<k:int,s:string,count(1):bigint>
--> |1   |a   |1  |
--> |1   |b   |1  |
--> |3   |c   |1  |
--> |0   |c   |1  |
--> |2   |NULL|1  |
--> |NULL|a   |1  |

select k > 1, count(distinct s), count(distinct k, s), sum(distinct k) from l group by 1;
--> struct<(k > 1):boolean,count(DISTINCT s):bigint,count(DISTINCT k, s):bigint,sum(DISTINCT k):bigint>
--> |false|3  |3  |1   |
--> |true |1  |1  |5   |
--> |NULL |1  |0  |NULL|

select s, sum(id) filter (where k = 1), count(distinct k) filter (where id > 1) from l group by s;
--> struct<s:string,sum(id) FILTER (WHERE (k = 1)):bigint,count(DISTINCT k) FILTER (WHERE (id > 1)):bigint>
--> |a   |1   |0  |
--> |b   |2   |1  |
--> |c   |NULL|2  |
--> |NULL|NULL|1  |

select count(*), sum(k), count(distinct k), collect_list(s) from l where id < 0;
--> struct<count(1):bigint,sum(k):bigint,count(DISTINCT k):bigint,collect_list(s):array<string>>
--> |0  |NULL|0  |[] |

select k, count(*) from l where id < 0 group by k;
--> struct<k:int,count(1):bigint>

select k, s, sum(id), grouping_id() from l group by cube(k, s);
--> struct<k:int,s:string,sum(id):bigint,grouping_id():bigint>
--> |1   |a   |1  |0  |
--> |1   |b   |2  |0  |
--> |3   |c   |5  |0  |
--> |0   |c   |6  |0  |
--> |1   |NULL|3  |1  |
--> |NULL|a   |5  |2  |
--> |NULL|NULL|21 |3  |
--> |NULL|b   |2  |2  |
--> |2   |NULL|3  |0  |
--> |2   |NULL|3  |1  |
--> |NULL|NULL|3  |2  |
--> |NULL|a   |4  |0  |
--> |NULL|NULL|4  |1  |
--> |3   |NULL|5  |1  |
--> |NULL|c   |11 |2  |
--> |0   |NULL|6  |1  |

select distinct s, k is null from l;
--> struct<s:string,(k IS NULL):boolean>
--> |a   |false|
--> |b   |false|
--> |a   |true |
--> |c   |false|
--> |NULL|false|

select k from l intersect select k from r;
--> struct<k:int>
--> |1   |
--> |2   |
--> |NULL|

select k from l intersect all select k from r;
--> struct<k:int>
--> |1   |
--> |1   |
--> |2   |
--> |NULL|

select s from l except select s from r;
--> struct<s:string>
--> |c  |

select s from l except all select s from r;
--> struct<s:string>
--> |a  |
--> |c  |
--> |c  |

select d from l union select d from r;
--> struct<d:double>
--> |1.5 |
--> |NaN |
--> |0.0 |
--> |NULL|
--> |2.5 |

select id, e from l lateral view outer explode(if(k > 1, sequence(1, k), null)) t as e;
--> struct<id:int,e:int>
--> |1  |NULL|
--> |2  |NULL|
--> |3  |1   |
--> |3  |2   |
--> |4  |NULL|
--> |5  |1   |
--> |5  |2   |
--> |5  |3   |
--> |6  |NULL|

select id from l order by id desc limit 3 offset 2;
--> struct<id:int>
--> |4  |
--> |3  |
--> |2  |

select id from range(9007199254740990, 9007199254740996, 2);
--> struct<id:bigint>
--> |9007199254740990|
--> |9007199254740992|
--> |9007199254740994|

select id from range(5, -5, -4);
--> struct<id:bigint>
--> |5  |
--> |1  |
--> |-3 |

select id from range(5, 0);
--> struct<id:bigint>

select id from (select * from range(0, 40, 1, 1)) tablesample (25 percent) repeatable (7);
--> struct<id:bigint>
--> |8  |
--> |11 |
--> |13 |
--> |20 |
--> |25 |
--> |26 |
--> |27 |
--> |30 |
--> |39 |

with recursive n(i) as (select 1 union all select i + 1 from n where i < 100) select count(*), sum(i) from n;
--> struct<count(1):bigint,sum(i):bigint>
--> |100|5050|

with recursive n(i) as (select 1 union all select i + 1 from n where i < 101) select count(*) from n;
--> error RECURSION_LEVEL_LIMIT_EXCEEDED

with recursive n(i) as (select 1 union all select i + 1 from n) select * from n limit 4;
--> struct<i:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |

with recursive walk(id, hops) as (select 5, 0 union all select l.k, hops + 1 from walk join l on walk.id = l.id where hops < 5) select * from walk;
--> struct<id:int,hops:int>
--> |5  |0  |
--> |3  |1  |
--> |2  |2  |
--> |1  |3  |
--> |1  |4  |
--> |1  |5  |

-- Distinct rows show 0 for a negative zero.
select string(x), string(a) from (select distinct x, array(x) as a from values (double('-0.0')), (0d) t(x));
--> struct<x:string,a:string>
--> |0.0|[0.0]|

select string(x) from (select double('-0.0') as x intersect all select 0d);
--> struct<x:string>
--> |0.0|

select string(x) from (select x from values (double('-0.0')), (2d) t(x) except select 2d);
--> struct<x:string>
--> |0.0|
