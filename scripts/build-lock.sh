#!/bin/sh
# Lets one build at a time work in a checkout, which several machines may share. ensure-built reads
# this file, and supplies the function fail.
#
# The lock is the symbolic link build/lock, because a link is made in one step with its content, on
# network file systems too. Its content is the holder's process id and where that id is valid. From
# elsewhere the id tells nothing, so the holder also counts the seconds in build/heartbeat.

# A holder elsewhere counts as dead after this many seconds without a beat. More would delay the
# build after a crash; less would risk mistaking a stalled file system for one. It is a guess.
patience=30

# Returns with the lock, which is then held until the script ends.
lock() {
  here="on $(uname -n) $(id -u) $(cat /proc/sys/kernel/random/boot_id 2>/dev/null || :) $(readlink /proc/self/ns/pid || :)"
  me="$$ $here"
  seen=
  until ln -s "$me" build/lock 2>/dev/null; do
    if holder=$(readlink build/lock); then
      if [ -z "$seen" ]; then echo "oscd: waiting for the build of process $(echo "$holder" | cut -d' ' -f1-3)"; fi
      beat="$holder $(cat build/heartbeat 2>/dev/null || :)"
      if [ "$beat" = "$seen" ]; then silent=$((silent + 1)); else silent=0; fi
      seen=$beat
      if holder_is_dead && break_lock; then continue; fi
    else
      # Either the lock has just been freed, or no link can be made here at all.
      refusal=$(ln -s "$me" "build/lock.$me" 2>&1) || fail "cannot make the lock $PWD/build/lock: $refusal"
      rm -f "build/lock.$me"
      if [ -e build/lock ] && [ ! -L build/lock ]; then fail "$PWD/build/lock is in the way; delete it"; fi
    fi
    sleep 1
  done
  keep_beating >/dev/null 2>&1 &
  heart=$!
  trap unlock EXIT
  trap 'exit 129' HUP
  trap 'exit 130' INT
  trap 'exit 143' TERM
}

holder_is_dead() {
  if [ "${holder#* }" = "$here" ]; then ! kill -0 "${holder%% *}" 2>/dev/null; else [ "$silent" -ge "$patience" ]; fi
}

# Several jobs may find the holder dead at once. Only the one that makes this folder removes the
# lock, so that no other removes the lock that it then takes.
break_lock() {
  mkdir "build/lock.dead.$holder" 2>/dev/null || return
  if [ "$(readlink build/lock)" = "$holder" ]; then rm -f build/lock; fi
  rmdir "build/lock.dead.$holder"
}

keep_beating() {
  beats=0
  while kill -0 $$; do
    beats=$((beats + 1))
    echo $beats >build/heartbeat
    sleep 1
  done
}

unlock() {
  kill "$heart" 2>/dev/null || :
  if [ "$(readlink build/lock)" = "$me" ]; then rm -f build/lock; fi
}
