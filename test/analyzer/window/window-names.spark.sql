create temp view t as select * from values (1, 1, 1.5d, 1.5, date'2020-01-31', timestamp'2020-01-31 00:00:00', 'a', 2L, true, 1y, interval 1 day, interval 1 month), (1, 2, 2.5d, 2.5, date'2020-02-29', timestamp'2020-02-01 00:00:00', 'b', 1L, false, 127y, interval 2 day, interval 2 month), (1, 4, double('nan'), null, date'2020-03-01', timestamp'2020-02-29 12:00:00', null, null, null, null, null, null), (1, 5, null, 3.0, null, null, 'c', 7L, true, 3y, interval 4 day, interval 15 month) t(g, i, d, m, dt, ts, s, l, b, y, dti, ymi);
--> ok

select rank() over (order by i), dense_rank(i) over (partition by g order by i desc), percent_rank() over (order by i) from t;
--> struct<RANK() OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):int,DENSE_RANK() OVER (PARTITION BY g ORDER BY i DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):int,PERCENT_RANK() OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):double>
--> |4  |1  |1.0               |
--> |3  |2  |0.6666666666666666|
--> |2  |3  |0.3333333333333333|
--> |1  |4  |0.0               |

select cume_dist() over (order by i), ntile() over (order by i), row_number() over (order by i nulls last) from t;
--> struct<cume_dist() OVER (ORDER BY i ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):double,ntile(1) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):int,row_number() OVER (ORDER BY i ASC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):int>
--> |0.25|1  |1  |
--> |0.5 |1  |2  |
--> |0.75|1  |3  |
--> |1.0 |1  |4  |

select lag(i) over (order by i), lead(i, 2, 7) over (order by i), lag(i, -1) ignore nulls over (order by i), lag(i, 0) over (order by i) from t;
--> struct<lag(i, 1, NULL) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND -1 FOLLOWING):int,lead(i, 2, 7) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN 2 FOLLOWING AND 2 FOLLOWING):int,lag(i, -1, NULL) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING):int,lag(i, 0, NULL) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN 0 FOLLOWING AND 0 FOLLOWING):int>
--> |NULL|4  |2   |1  |
--> |1   |5  |4   |2  |
--> |2   |7  |5   |4  |
--> |4   |7  |NULL|5  |

select lag(i, 1 + 1) over (order by i), lead(i, 1 + 1) over (order by i), lag(i, 1, g) over (order by i) from t;
--> struct<lag(i, (1 + 1), NULL) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN -2 FOLLOWING AND -2 FOLLOWING):int,lead(i, (1 + 1), NULL) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN (1 + 1) FOLLOWING AND (1 + 1) FOLLOWING):int,lag(i, 1, g) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND -1 FOLLOWING):int>
--> |NULL|4   |1  |
--> |NULL|5   |1  |
--> |1   |NULL|2  |
--> |2   |NULL|4  |

select nth_value(s, 2) ignore nulls over (order by i), nth_value(s, 1L) over (order by i), first(s) ignore nulls over (order by i) from t;
--> struct<nth_value(s, 2) ignore nulls OVER (ORDER BY i ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):string,nth_value(s, 1) OVER (ORDER BY i ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):string,first(s) OVER (ORDER BY i ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):string>
--> |NULL|a  |a  |
--> |b   |a  |a  |
--> |b   |a  |a  |
--> |b   |a  |a  |

select sum(i) over (), sum(i) over (partition by g, b), sum(i) filter (where i > 1) over (order by i) from t;
--> struct<sum(i) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING):bigint,sum(i) OVER (PARTITION BY g, b ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING):bigint,sum(i) FILTER (WHERE (i > 1)) OVER (ORDER BY i ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):bigint>
--> |12 |4  |6   |
--> |12 |2  |2   |
--> |12 |6  |NULL|
--> |12 |6  |11  |

select sum(i) over (order by i rows 1 preceding), sum(i) over (order by i rows between -1 following and 1 + 1 following) from t;
--> struct<sum(i) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND CURRENT ROW):bigint,sum(i) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND (1 + 1) FOLLOWING):bigint>
--> |1  |7  |
--> |3  |12 |
--> |6  |11 |
--> |9  |9  |

select sum(i) over (order by i range 1 preceding), sum(i) over (order by d range between 1 preceding and 2 following) from t;
--> struct<sum(i) OVER (ORDER BY i ASC NULLS FIRST RANGE BETWEEN 1 PRECEDING AND CURRENT ROW):bigint,sum(i) OVER (ORDER BY d ASC NULLS FIRST RANGE BETWEEN (- 1) FOLLOWING AND 2 FOLLOWING):bigint>
--> |9  |5  |
--> |1  |3  |
--> |3  |3  |
--> |4  |4  |

select sum(i) over (order by ts range interval 1 day preceding), sum(i) over (range between unbounded preceding and unbounded following) from t;
--> struct<sum(i) OVER (ORDER BY ts ASC NULLS FIRST RANGE BETWEEN INTERVAL '1' DAY PRECEDING AND CURRENT ROW):bigint,sum(i) OVER (RANGE BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING):bigint>
--> |5  |12 |
--> |1  |12 |
--> |3  |12 |
--> |4  |12 |

select sum(rank() over (order by i)) over (), sum(i) over (order by rank() over (order by i desc)) from t;
--> struct<sum(RANK() OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING):bigint,sum(i) OVER (ORDER BY RANK() OVER (ORDER BY i DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):bigint>
--> |10 |5  |
--> |10 |9  |
--> |10 |11 |
--> |10 |12 |

select sum(i) over (partition by 1 order by 1 range 1 preceding), rank() over (order by null) from t;
--> struct<sum(i) OVER (PARTITION BY 1 ORDER BY 1 ASC NULLS FIRST RANGE BETWEEN 1 PRECEDING AND CURRENT ROW):bigint,RANK() OVER (ORDER BY NULL ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):int>
--> |12 |1  |
--> |12 |1  |
--> |12 |1  |
--> |12 |1  |
