-- Rows and their common types.
values (1, 'a'), (2.5, null);
--> struct<col1:decimal(11,1),col2:string>
--> |1.0|a   |
--> |2.5|NULL|

values (1), ('a');
--> error INVALID_INLINE_TABLE

values (1), ('2');
--> error INVALID_INLINE_TABLE

values 1, 2, 3;
--> struct<col1:int>
--> |1  |
--> |2  |
--> |3  |

values (1, 2), (3);
--> error INVALID_INLINE_TABLE

values (1, 2), 3;
--> error INVALID_INLINE_TABLE

values ((1, 2)), ((3, 4));
--> struct<col1:int,col2:int>
--> |1  |2  |
--> |3  |4  |

values (1 as a, 2 as b), (3, 4);
--> struct<col1:int,col2:int>
--> |1  |2  |
--> |3  |4  |

-- Cells are constants.
select * from values (1 + 1, upper('a')), (2, 'b') t(a, b);
--> struct<a:int,b:string>
--> |2  |A  |
--> |2  |b  |

select * from values (rand(1));
--> error INVALID_INLINE_TABLE

select a < 2 from values (rand()) t(a);
--> error INVALID_INLINE_TABLE

select * from values (nope);
--> error UNRESOLVED_COLUMN

select * from values (nope(1));
--> error UNRESOLVED_ROUTINE

select * from values (1 / 0);
--> error INVALID_INLINE_TABLE

select * from values (array(1)), (1);
--> error INVALID_INLINE_TABLE

select * from values (map(1, 'a')), (map(2L, null));
--> struct<col1:map<bigint,string>>
--> |{1 -> a}   |
--> |{2 -> NULL}|

select * from values (named_struct('a', 1)), (named_struct('b', 2));
--> error INVALID_INLINE_TABLE

select * from values struct(1, 2), struct(3, 4);
--> struct<col1:int,col2:int>
--> |1  |2  |
--> |3  |4  |

select count(distinct a) from values (current_timestamp()), (now()), (current_timestamp) t(a);
--> struct<count(DISTINCT a):bigint>
--> |1  |

select * from values (default);
--> error UNRESOLVED_COLUMN

values (1), (2) order by col1 desc limit 1;
--> struct<col1:int>
--> |2  |

select * from values ((select 1));
--> error UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY
