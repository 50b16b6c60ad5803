create temp view l as select * from values (1, 1, 'a', 1.5d), (2, 1, 'b', double('nan')), (3, 2, null, -0.0d), (4, null, 'a', null), (5, 3, 'c', 0.0d), (6, 0, 'c', 2.5d) t(id, k, s, d);
--> ok

create temp view r as select * from values (10, 1, 'a', double('nan')), (20, 1, null, 0.0d), (30, 2, 'b', null), (40, null, 'b', 1.5d), (50, 7, 'z', 1.5d) t(id, k, s, d);
--> ok

select id from l where k in (select k from r);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where k not in (select k from r);
--> struct<id:int>

select id from l where k not in (select k from r where k is not null);
--> struct<id:int>
--> |5  |
--> |6  |

select id from l where k not in (select k from r where id < 0);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |
--> |6  |

select id from l where (k, s) not in (select k, s from r where id != 40);
--> struct<id:int>
--> |5  |
--> |6  |

select id from l where s not in (select s from r where r.k = l.k);
--> struct<id:int>
--> |4  |
--> |5  |
--> |6  |

select id from l where not (k in (select k from r) or id = 1);
--> struct<id:int>

select id, k in (select k from r) as found, k not in (select k from r) as absent from l;
--> struct<id:int,found:boolean,absent:boolean>
--> |1  |true |false|
--> |2  |true |false|
--> |3  |true |false|
--> |4  |false|false|
--> |5  |false|false|
--> |6  |false|false|

select id from l where exists (select * from r where r.k = l.k and r.s != l.s) or id = 6;
--> struct<id:int>
--> |2  |
--> |6  |

select id from l where not exists (select * from l inner_l where inner_l.k = l.k and inner_l.id > l.id);
--> struct<id:int>
--> |2  |
--> |3  |
--> |4  |
--> |5  |
--> |6  |

select id from l where exists (select count(*) from r where r.k = l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |
--> |4  |
--> |5  |
--> |6  |

select id from l where exists (select k from r where r.k = l.k group by k having count(*) > 1);
--> struct<id:int>
--> |1  |
--> |2  |

select id, (select count(*) from r where r.k = l.k) as n, (select sum(id) from r where r.k = l.k) as total from l;
--> struct<id:int,n:bigint,total:bigint>
--> |1  |2  |30  |
--> |2  |2  |30  |
--> |3  |1  |30  |
--> |4  |0  |NULL|
--> |5  |0  |NULL|
--> |6  |0  |NULL|

select id, (select count(*) + 1 from r where r.k = l.k having count(*) < 2) as n from l;
--> struct<id:int,n:bigint>
--> |1  |NULL|
--> |2  |NULL|
--> |3  |2   |
--> |4  |1   |
--> |5  |1   |
--> |6  |1   |

select id, (select count(*) from r where r.k = l.k group by r.k) as n from l;
--> struct<id:int,n:bigint>
--> |1  |2   |
--> |2  |2   |
--> |3  |1   |
--> |4  |NULL|
--> |5  |NULL|
--> |6  |NULL|

select id, (select max(r.id) from r where r.k < l.k) as below from l;
--> struct<id:int,below:int>
--> |1  |NULL|
--> |2  |NULL|
--> |3  |20  |
--> |4  |NULL|
--> |5  |30  |
--> |6  |NULL|

select id, (select r.id from r where r.k = l.k order by r.id desc limit 1) as last from l;
--> struct<id:int,last:int>
--> |1  |20  |
--> |2  |20  |
--> |3  |30  |
--> |4  |NULL|
--> |5  |NULL|
--> |6  |NULL|

select id, (select r.id from r where r.k = l.k) as only from l;
--> error SCALAR_SUBQUERY_TOO_MANY_ROWS

select id, (select r.id from r where r.k = l.k) as only from l where k > 1;
--> struct<id:int,only:int>
--> |3  |30  |
--> |5  |NULL|

select id, (select id from r) as only from l;
--> error SCALAR_SUBQUERY_TOO_MANY_ROWS

select id, (select id from r where id < 0) as none from l;
--> struct<id:int,none:int>
--> |1  |NULL|
--> |2  |NULL|
--> |3  |NULL|
--> |4  |NULL|
--> |5  |NULL|
--> |6  |NULL|

select id, (select sum(v) from (select id as v from r where r.k = l.k union all select id from r where r.s = l.s)) as v from l;
--> struct<id:int,v:bigint>
--> |1  |40  |
--> |2  |100 |
--> |3  |30  |
--> |4  |10  |
--> |5  |NULL|
--> |6  |NULL|

select id from l where id * 10 in (select max(id) over (partition by s) from r where r.k <= l.k);
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select id from l where exists (select * from r where r.k = l.k and r.id in (select id * 10 from l m where m.k = r.k));
--> struct<id:int>
--> |1  |
--> |2  |
--> |3  |

select l.id, x.* from l, lateral (select r.id + l.id as v from r where r.k = l.k order by v limit 1 offset 1) x;
--> struct<id:int,v:int>
--> |1  |21 |
--> |2  |22 |

select l.id, x.* from l left join lateral (select distinct s from r where r.k = l.k) x;
--> struct<id:int,s:string>
--> |1  |NULL|
--> |1  |a   |
--> |2  |NULL|
--> |2  |a   |
--> |3  |b   |
--> |4  |NULL|
--> |5  |NULL|
--> |6  |NULL|

select l.id, x.* from l, lateral (select k from r where r.k >= l.k except select l.id) x;
--> struct<id:int,k:int>
--> |1  |2  |
--> |1  |7  |
--> |2  |1  |
--> |2  |7  |
--> |3  |2  |
--> |3  |7  |
--> |5  |7  |
--> |6  |1  |
--> |6  |2  |
--> |6  |7  |


select l.id, x.* from l, lateral explode(sequence(0, l.k)) x;
--> struct<id:int,col:int>
--> |1  |0  |
--> |1  |1  |
--> |2  |0  |
--> |2  |1  |
--> |3  |0  |
--> |3  |1  |
--> |3  |2  |
--> |5  |0  |
--> |5  |1  |
--> |5  |2  |
--> |5  |3  |
--> |6  |0  |
