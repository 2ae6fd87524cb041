# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# How many compilers may run at once. A Pi Zero 2 has four cores, and memory for one or two.

# The most that one takes, with a margin. Documentation/install.md has the measurements.
job_mib=200

# build_jobs MOST: as many as the memory that is free now allows, and at least one.
build_jobs() {
	awk -v most="$1" -v each=$((job_mib * 1024)) '
		$1 == "MemAvailable:" { jobs = int($2 / each) }
		END {
			if (jobs > most)
				jobs = most
			print (jobs > 1 ? jobs : 1)
		}' /proc/meminfo
}
