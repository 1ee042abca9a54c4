#!/bin/sh
# Cleans up after the programs of one Workspace, even if Java is killed or crashes.
#
# $1 is the workspace's folder. $2 is the name of a variable that Java puts into each program's
# environment. Whatever a program starts inherits that mark, and so can be found even after it has
# left its parent and its process group.
#
# Java writes lines to standard input: a program's process id when it starts, and "ended" after it,
# which is answered with an empty line. The input ends when the workspace closes or Java dies.
trap '' HUP INT QUIT TERM USR1 USR2 ALRM PIPE
folder=$1
mark=$2

marked() {
  if [ -r /proc/self/environ ]; then
    grep -lsF "$mark=" /proc/[0-9]*/environ | while read -r file; do
      file=${file#/proc/}
      echo "${file%/environ}"
    done
  else
    ps axeww -o pid= -o command= | awk -v mark="$mark" 'index($0, mark "=") { print $1 }'
  fi
}

# A process may start another just before it is killed, so look until nothing is found. The rounds
# are counted because a process that waits for a disk cannot be killed.
kill_marked() {
  for _ in 1 2 3 4 5 6 7 8; do
    found=$(marked)
    [ -n "$found" ] || return
    # shellcheck disable=SC2086 # This is a list of numbers.
    kill -s KILL $found
  done
}

# These are found even if they have cleared their environment.
descendants() {
  ps -A -o pid= -o ppid= | awk -v root="$1" '
    { parent[$1] = $2 }
    END {
      for (pid in parent) {
        for (up = parent[pid]; up > 1 && up != root;) up = up in parent ? parent[up] : 0
        if (up == root) print pid
      }
    }'
}

program=
while read -r line; do
  if [ "$line" = ended ]; then
    kill_marked
    program=
    echo
  else
    program=$line
  fi
done
if [ -n "$program" ]; then
  # shellcheck disable=SC2046 # This is a list of numbers.
  kill -s KILL "$program" $(descendants "$program")
fi
kill_marked
rm -rf "$folder"
