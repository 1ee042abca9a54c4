oscd-compact 1
dimension 8
members 3
rotate 8
note oscd search -n 8 -s 3 --kind almost-orthogonal --engine paper --fix none --pairs 0 --schedule staged --solver cadical --seed 0 --threads 1
member 1
orbits 6
3cedh
6gbef
4eg
8fd
4gh
2
singles 22
0dbacfheg
1gfhceb
1hgadfc
2ahbegd
12cbdgaf
1fdhb
2hd
13dcehbg
2geac
4ae
13
13edfach
4hfbd
8bf
9
17
26fegbda
8agce
16cg
1
17
34
member 2
orbits 6
3fchd
2dheb
2hg
4gf
10hb
8
singles 22
0begafdch
1dfhecb
3fhbged
4gachfe
8hbdagf
1bcgf
15acebhg
2cdhg
15gc
2
13bdfcah
4deah
17
13hd
4
26cegdba
8efba
1bf
16
17
26ae
8
member 3
orbits 6
3gdhe
6ebcg
2he
8gd
18ge
2
singles 22
0egfhcdba
1cbdghf
1dcehag
2edfabh
4fegbca
9cdhg
15hgadec
2deah
17
13ahbefd
4efba
1bf
12hd
4
17
26bacfge
8fgcb
2cg
15
9ae
8
34
end
