# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# How many compilers may run at once. A Pi Zero 2 has four cores, and memory for one or two.

# The most that one takes, with a margin. Documentation/install.md has the measurements.
job_mib=200

# build_jobs MOST: as many as the memory that is free now allows, and at least one.
build_jobs() {
	free_kib=$(sed -n 's/^MemAvailable: *\([0-9]*\) kB/\1/p' /proc/meminfo)
	jobs=$((${free_kib:-0} / 1024 / job_mib))
	[ "$jobs" -le "$1" ] || jobs=$1
	echo $((jobs > 1 ? jobs : 1))
}
