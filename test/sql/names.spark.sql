create temp view words as select * from values (1, 2, 3, 4, 5, 6, 7, 8) as t(`order`, `limit`, `values`, `case`, `interval`, `all`, `left`, `end`);
--> ok

select order, limit, values, case, interval, all, left, end from words;
--> struct<order:int,limit:int,values:int,case:int,interval:int,all:int,left:int,end:int>
--> |1  |2  |3  |4  |5  |6  |7  |8  |

select order + limit, interval + 1, (values), left(left, 1), case when end = 8 then end end from words where limit = 2 order by order limit 1;
--> struct<(order + limit):int,(interval + 1):int,values:int,left(left, 1):string,CASE WHEN (end = 8) THEN end END:int>
--> |3  |6  |3  |7  |8  |

select 1 from, 2 select, 3 join, 4 as where, 5 limit, 6 order, 7 div, 8 in;
--> struct<from:int,select:int,join:int,where:int,limit:int,order:int,div:int,in:int>
--> |1  |2  |3  |4  |5  |6  |7  |8  |

select order offset from words window;
--> struct<offset:int>
--> |1  |

select * from range(1) where;
--> struct<id:bigint>
--> |0  |

select * from range(1) left;
--> error PARSE_SYNTAX_ERROR

select * from range(1) as left;
--> error PARSE_SYNTAX_ERROR

select 1 1a, 2 `a b`, 3 `a``b`, 4 _;
--> struct<1a:int,a b:int,a`b:int,_:int>
--> |1  |2  |3  |4  |

select 1 a-b;
--> error INVALID_IDENTIFIER

select 1 é;
--> error INVALID_IDENTIFIER

select identifier('order'), identifier('w.' || 'limit'), identifier('abs')(-1) from identifier('words') w;
--> struct<order:int,limit:int,abs(-1):int>
--> |1  |2  |1  |

select identifier('order, 1') from words;
--> error PARSE_SYNTAX_ERROR

select order, from words;
--> error TRAILING_COMMA_IN_SELECT

select w.*, w.* except (order, limit) from words w;
--> struct<order:int,limit:int,values:int,case:int,interval:int,all:int,left:int,end:int,values:int,case:int,interval:int,all:int,left:int,end:int>
--> |1  |2  |3  |4  |5  |6  |7  |8  |3  |4  |5  |6  |7  |8  |

select named_struct('a', named_struct('b', 1)).a.b, array(named_struct('a', 1))[0].a, map('k', 2)['k'];
--> struct<named_struct(a, named_struct(b, 1)).a.b:int,array(named_struct(a, 1))[0].a:int,map(k, 2)[k]:int>
--> |1  |1  |2  |

select count(all order), count(distinct order, limit) from words;
--> struct<count(order):bigint,count(DISTINCT order, limit):bigint>
--> |1  |1  |
