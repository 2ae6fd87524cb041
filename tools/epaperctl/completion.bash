# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for epaperctl.

_epaperctl() {
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local drawing="--panel --full --set --hold --no-wait --preview --size --blend" words="" word i
	local operands=() panel=()

	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		case $word in
		-p | --panel) panel=(--panel "${COMP_WORDS[++i]}") ;;
		--align | --dither | --file | --font | --font-size | --ink | --preview | --size) ((++i)) ;;
		--anchor | --if-frame | --margin | --set | --rotate) ((++i)) ;;
		-*) ;;
		*) operands+=("$word") ;;
		esac
	done

	case $previous/${operands[0]-}/${#operands[@]}/$current in
	-p/* | --panel/*) words=$(epaperctl list 2>/dev/null | sed 's/ .* / /') ;;
	--dither/*) words=$(epaperctl --help | sed -n 's/.*--dither MODE//;T;s/;.*//;s/,\| or / /gp') ;;
	--set/*) words="partial= waveform= border=" ;;
	--rotate/*) words="0 90 180 270 auto" ;;
	--anchor/*) words="top bottom left right centre top-left top-right bottom-left bottom-right" ;;
	--align/*) words="left centre right" ;;
	--file/* | --preview/*) compopt -o default 2>/dev/null ;;
	--font/* | --font-size/* | --if-frame/* | --margin/* | --size/*) ;;
	*//0/-*) words="--help --version --panel" ;;
	*/show/*/-*) words="$drawing --fit --fill --centre --anchor --rotate --margin --dither --if-frame" ;;
	*/text/*/-*) words="$drawing --font --font-size --align --ink" ;;
	*/clear/*/-* | */test/*/-*) words=$drawing ;;
	*/refresh/*/-* | */clean/*/-*) words="--panel --no-wait" ;;
	*/status/*/-*) words="--panel --json" ;;
	*/save/*/-* | */restore/*/-*) words="--panel --file" ;;
	*/wait/*/-* | */set/*/-* | */doctor/*/-* | */report/*/-* | */screenshot/*/-*) words="--panel" ;;
	--ink/* | */clear/1/*)
		words=$(epaperctl status "${panel[@]}" 2>/dev/null |
			sed -n '/^ink_colors: /{s///;s/=[^ ]*//gp}')
		;;
	*/show/1/* | */report/1/* | */screenshot/1/*) compopt -o default 2>/dev/null ;;
	*/set/1/*)
		words=$(epaperctl status --json "${panel[@]}" 2>/dev/null |
			sed -n '/"settings"/,/}/s/^    "\([^"]*\)".*/\1/p')
		;;
	*//0/*)
		words="show text clear test refresh clean screenshot wait list status set save restore
			doctor report"
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -F _epaperctl epaperctl
