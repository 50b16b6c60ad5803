create temp view n as select * from values
  (1, named_struct('x',1,'y',named_struct('p','u','q',2)), array(1,2), map('a',1), array(named_struct('f',1,'g','h'))),
  (2, null, array(), map(), null)
as n(id,st,arr,mp,sts);
--> ok

create temp view sales as select * from values
  ('web',2020,'a',10),('web',2021,'a',20),('shop',2020,'b',5),('shop',2020,'a',7),('post',2021,null,null)
as sales(ch,yr,item,amt);
--> ok

-- A cell without rows is NULL, unless an aggregate is no number.
select * from sales pivot (sum(amt) for yr in (2020, 2021));
--> struct<ch:string,item:string,2020:bigint,2021:bigint>
--> |web |a   |10  |20  |
--> |shop|b   |5   |NULL|
--> |shop|a   |7   |NULL|
--> |post|NULL|NULL|NULL|

select * from (select ch, yr, amt from sales) pivot (sum(amt), avg(amt) for yr in (2020 as a, 2021));
--> struct<ch:string,a_sum(amt):bigint,a_avg(amt):double,2021_sum(amt):bigint,2021_avg(amt):double>
--> |web |10  |10.0|20  |20.0|
--> |shop|12  |6.0 |NULL|NULL|
--> |post|NULL|NULL|NULL|NULL|

select * from (select ch, yr, amt from sales) pivot (sum(amt) s, count(*) c for yr in (2020, 2022));
--> struct<ch:string,2020_s:bigint,2020_c:bigint,2022_s:bigint,2022_c:bigint>
--> |web |10  |1   |NULL|NULL|
--> |shop|12  |2   |NULL|NULL|
--> |post|NULL|NULL|NULL|NULL|

select * from (select ch, yr, amt from sales) pivot (count(*) for yr in (2020, 2022));
--> struct<ch:string,amt:int,2020:bigint,2022:bigint>
--> |web |10  |1   |NULL|
--> |web |20  |NULL|NULL|
--> |shop|5   |1   |NULL|
--> |shop|7   |1   |NULL|
--> |post|NULL|NULL|NULL|

select * from (select ch, yr, item from sales) pivot (max(item), count(item) for yr in (2020, 2022));
--> struct<ch:string,2020_max(item):string,2020_count(item):bigint,2022_max(item):string,2022_count(item):bigint>
--> |post|NULL|0  |NULL|0  |
--> |shop|b   |2  |NULL|0  |
--> |web |a   |1  |NULL|0  |

select * from (select ch, yr, item from sales) pivot (collect_list(item) for yr in (2020, 2021));
--> struct<ch:string,2020:array<string>,2021:array<string>>
--> |web |[a]   |[a]|
--> |shop|[b, a]|[] |
--> |post|[]    |[] |

select * from (select ch, yr, item from sales) pivot (first(item) for yr in (2020, 2021));
--> struct<ch:string,2020:string,2021:string>
--> |post|NULL|NULL|
--> |shop|b   |NULL|
--> |web |a   |a   |

select * from (select yr, amt from sales) pivot (sum(amt) + 1, ceil(sum(amt * 2)) for yr in (2020, 1999));
--> struct<2020_(sum(amt) + 1):bigint,2020_CEIL(sum((amt * 2))):bigint,1999_(sum(amt) + 1):bigint,1999_CEIL(sum((amt * 2))):bigint>
--> |23 |44 |NULL|NULL|

select * from (select yr, amt from sales) pivot (coalesce(sum(amt), 0) for yr in (2020, 1999));
--> struct<2020:bigint,1999:bigint>
--> |22 |NULL|

-- Aggregates, columns and values.
select * from (select yr, amt from sales) pivot (1 for yr in (2020));
--> struct<amt:int,2020:int>
--> |10  |1   |
--> |20  |NULL|
--> |5   |1   |
--> |7   |1   |
--> |NULL|NULL|

select * from (select yr, amt from sales) pivot (sum(avg(amt)) for yr in (2020));
--> error NESTED_AGGREGATE_FUNCTION

select * from (select yr, amt from sales) pivot (sum(amt) for nope in (2020));
--> error UNRESOLVED_COLUMN

select * from (select yr, amt from sales) pivot (sum(amt) for yr in (amt));
--> error NON_LITERAL_PIVOT_VALUES

select * from (select yr, amt from sales) pivot (sum(amt) for yr in (nope));
--> error UNRESOLVED_COLUMN

select * from (select yr, amt from sales) pivot (sum(amt) for yr in ('x'));
--> error CAST_INVALID_INPUT

select * from (select yr, amt from sales) pivot (sum(amt) for yr in (2020, 2020));
--> struct<2020:bigint,2020:bigint>
--> |22 |22 |

select * from (select yr, amt from sales) pivot (sum(amt) for yr in (array(1)));
--> error PIVOT_VALUE_DATA_TYPE_MISMATCH

select * from sales pivot (sum(amt) for (ch, yr) in (('web', 2020), ('shop', 2020) as s));
--> struct<item:string,{web, 2020}:bigint,s:bigint>
--> |a   |10  |7   |
--> |b   |NULL|5   |
--> |NULL|NULL|NULL|

select * from sales pivot (sum(amt) for (ch, yr) in ('web', 'shop'));
--> error PIVOT_VALUE_DATA_TYPE_MISMATCH

select * from (select struct(yr, ch) a, amt from sales) pivot (sum(amt) for a in ((2020, 'web')));
--> struct<{2020, web}:bigint>
--> |10 |

select * from (select map(yr, ch) a, amt from sales) pivot (sum(amt) for a in (map(2020, 'web')));
--> error INCOMPARABLE_PIVOT_COLUMN

select sales.ch from sales pivot (sum(amt) for yr in (2020));
--> struct<ch:string>
--> |web |
--> |shop|
--> |shop|
--> |post|

select * from sales s pivot (sum(s.amt), max(s.amt + yr) for yr in (2020));
--> struct<ch:string,item:string,2020_sum(amt):bigint,2020_max((amt + yr)):int>
--> |web |a   |10  |2030|
--> |shop|b   |5   |2025|
--> |shop|a   |7   |2027|
--> |post|NULL|NULL|NULL|

select * from (select yr, amt from sales) pivot (count(distinct amt),
sum(amt) filter (where amt > 5) for yr in (2020));
--> struct<2020_count(DISTINCT amt):bigint,2020_sum(amt) FILTER (WHERE (amt > 5)):bigint>
--> |3  |17 |

-- UNPIVOT.
select * from sales unpivot (v for c in (yr, item));
--> error UNPIVOT_VALUE_DATA_TYPE_MISMATCH

select * from sales unpivot (v for c in (nope));
--> error UNRESOLVED_COLUMN

select u.* from sales unpivot (v for c in (yr, amt)) as u where u.v > 10;
--> struct<ch:string,item:string,c:string,v:int>
--> |web |a   |yr |2020|
--> |web |a   |yr |2021|
--> |web |a   |amt|20  |
--> |shop|b   |yr |2020|
--> |shop|a   |yr |2020|
--> |post|NULL|yr |2021|

select * from n unpivot (v for c in (st.x, id));
--> error UNPIVOT_REQUIRES_ATTRIBUTES

select * from (select ch, yr, amt from sales) pivot (sum(amt) for yr in (2020 a, 2021 b)) unpivot (v for y in (a, b));
--> struct<ch:string,y:string,v:bigint>
--> |web |a  |10 |
--> |web |b  |20 |
--> |shop|a  |12 |
