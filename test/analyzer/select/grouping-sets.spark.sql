create temporary view s as select * from values ('go', 2021, 100), ('ts', 2021, 250), ('go', 2021, 50), ('go', 2022, 480), ('ts', 2022, 300) as s(lang, yr, amt);
--> ok

select lang, yr, sum(amt) from s group by rollup(lang, yr) order by lang, yr;
--> struct<lang:string,yr:int,sum(amt):bigint>
--> |NULL|NULL|1180|
--> |go  |NULL|630 |
--> |go  |2021|150 |
--> |go  |2022|480 |
--> |ts  |NULL|550 |
--> |ts  |2021|250 |
--> |ts  |2022|300 |

select lang, yr, sum(amt) from s group by lang, cube(lang, yr), rollup(yr);
--> struct<lang:string,yr:int,sum(amt):bigint>
--> |go |2021|150|
--> |go |2021|150|
--> |go |2021|150|
--> |go |NULL|630|
--> |go |2021|150|
--> |go |2021|150|
--> |go |2021|150|
--> |go |NULL|630|
--> |ts |2021|250|
--> |ts |2021|250|
--> |ts |2021|250|
--> |ts |NULL|550|
--> |ts |2021|250|
--> |ts |2021|250|
--> |ts |2021|250|
--> |ts |NULL|550|
--> |go |2022|480|
--> |go |2022|480|
--> |go |2022|480|
--> |go |2022|480|
--> |go |2022|480|
--> |go |2022|480|
--> |ts |2022|300|
--> |ts |2022|300|
--> |ts |2022|300|
--> |ts |2022|300|
--> |ts |2022|300|
--> |ts |2022|300|

-- In Hive's spelling, the keys before the sets order the bits of grouping_id.
select lang, yr, sum(amt), grouping_id() from s group by lang, yr grouping sets (yr, lang);
--> struct<lang:string,yr:int,sum(amt):bigint,grouping_id():bigint>
--> |NULL|2021|400|2  |
--> |go  |NULL|630|1  |
--> |ts  |NULL|550|1  |
--> |NULL|2022|780|2  |

select lang, yr, sum(amt), grouping_id(), grouping__id from s group by yr, lang grouping sets (lang);
--> struct<lang:string,yr:int,sum(amt):bigint,grouping_id():bigint,grouping__id:bigint>
--> |go |NULL|630|2  |2  |
--> |ts |NULL|550|2  |2  |

-- Only the empty set alone gives a row for no input.
select count(*), sum(amt) from s where false group by grouping sets (());
--> struct<count(1):bigint,sum(amt):bigint>
--> |0  |NULL|

select lang, count(*) from s where false group by rollup(lang);
--> struct<lang:string,count(1):bigint>

select count(*) from s group by grouping sets ((), ());
--> struct<count(1):bigint>
--> |5  |
--> |5  |

-- grouping and grouping_id must name the keys of grouping sets.
select lang, yr from s group by cube(lang, yr) having grouping(yr) = 1 and grouping_id(lang, yr) > 0 order by lang, yr;
--> struct<lang:string,yr:int>
--> |NULL|NULL|
--> |go  |NULL|
--> |ts  |NULL|

select lang, yr from s group by cube(lang, yr) order by grouping__id, lang, yr;
--> struct<lang:string,yr:int>
--> |go  |2021|
--> |go  |2022|
--> |ts  |2021|
--> |ts  |2022|
--> |go  |NULL|
--> |ts  |NULL|
--> |NULL|2021|
--> |NULL|2022|
--> |NULL|NULL|

select lang, grouping(lang) from s group by lang;
--> error UNSUPPORTED_GROUPING_EXPRESSION

select lang, grouping(amt) from s group by cube(lang);
--> error GROUPING_COLUMN_MISMATCH

select lang, grouping_id(yr, lang) from s group by cube(lang, yr);
--> error GROUPING_ID_COLUMN_MISMATCH

select lang from s where grouping(lang) = 0 group by cube(lang);
--> error UNSUPPORTED_GROUPING_EXPRESSION
