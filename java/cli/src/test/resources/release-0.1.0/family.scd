oscd-compact 1
dimension 5
members 3
rotate 5
note oscd search -n 5 -s 3 --kind almost-orthogonal --good --engine matching --seed 0 --threads 1
member 1
orbits 1
5d
singles 5
0bacde
1ebc
3bde
4cea
8dab
member 2
orbits 1
5b
singles 5
0debca
1bde
1cea
2dab
12acd
member 3
orbits 1
3e
singles 5
0caebd
1dce
1eda
6bac
8cbd
end
