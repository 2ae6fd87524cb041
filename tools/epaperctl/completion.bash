# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for epaperctl.

_epaperctl() {
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local drawing="--panel --full --set --hold --no-wait --unless-held --preview --size --blend"
	local framing="--rotate --margin --background --region" words="" word i
	local operands=() panel=()

	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		case $word in
		-p | --panel) panel=(--panel "${COMP_WORDS[++i]}") ;;
		--align | --dither | --file | --font | --font-size | --ink | --preview | --size) ((++i)) ;;
		--anchor | --background | --if-frame | --margin | --region | --set | --rotate) ((++i)) ;;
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
	--font/* | --font-size/* | --if-frame/* | --margin/* | --region/* | --size/*) ;;
	*//0/-*) words="--help --version --panel" ;;
	*/show/*/-*) words="$drawing $framing --fit --fill --centre --anchor --dither --if-frame --shuffle" ;;
	*/text/*/-*) words="$drawing $framing --font --font-size --align --ink" ;;
	*/clear/*/-*) words="$drawing --region" ;;
	*/test/*/-*) words=$drawing ;;
	*/refresh/*/-* | */clean/*/-*) words="--panel --no-wait --unless-held" ;;
	*/wait/*/-*) words="--panel --unless-held" ;;
	*/status/*/-*) words="--panel --json" ;;
	*/save/*/-* | */restore/*/-*) words="--panel --file" ;;
	*/set/*/-* | */doctor/*/-* | */report/*/-* | */screenshot/*/-*) words="--panel" ;;
	--ink/* | --background/* | */clear/1/*)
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
