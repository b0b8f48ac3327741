#!/usr/bin/env bash
# Sourced by the batch scripts, with $home set to the top folder of the package or clone.

gravogyro=${home:?}/bin/gravogyro
[[ -x $gravogyro ]] || gravogyro=$home/scripts/gravogyro

# A job that is submitted from within another inherits variables that do not fit it, and srun
# refuses those. Without them, a step gets all of this job's memory and cores.
if [[ ${SLURM_MEM_PER_NODE:-} && ${SLURM_MEM_PER_CPU:-} ]]; then
    unset SLURM_MEM_PER_NODE SLURM_MEM_PER_CPU
fi
if [[ ${SLURM_STEP_ID:-} ]]; then
    unset "${!SLURM_CPU_BIND@}" "${!SLURM_STEP@}" "${!SLURM_PTY_@}"
fi

# Exit code 75 is no reason to kill the other ranks, but a frozen one must not hold the job.
launcher=(srun --kill-on-bad-exit=0 --wait=30 --cpus-per-task="${SLURM_CPUS_PER_TASK:-1}")

# What the user gave after the folder.
request=
if (($# > 1)); then printf -v request '%q ' "${@:2}"; fi

stop_note="Written by the batch script, as the time limit is near."
warned=false
trap 'warned=true' USR1
# The ranks get a SIGTERM of their own, and need this script alive while they write a checkpoint.
trap : TERM

# evolve DIR ARGUMENT...
evolve() {
    see_through run parameters.toml "$@"
}

# see_through COMMAND MARK DIR ARGUMENT...
# Starts `gravogyro COMMAND` in DIR with the arguments, or resumes it if DIR has the file MARK.
# Shortly before the time limit, or when the job is pre-empted, it stops cleanly and requeues the job.
see_through() {
    local start=$1 mark=$2 out=$3 command status=0 step noted=false
    shift 3
    withdraw_stop "$out"
    if [[ -f $out/$mark ]]; then
        require_same_request "$out" || return
        echo "Resuming $out, with the parameters that it was started with."
        command=(resume "$out")
        noted=true
    else
        command=("$start" "$@" --out "$out")
    fi

    (
        trap '' USR1
        exec "${launcher[@]}" "$gravogyro" "${command[@]}"
    ) &
    step=$!
    while kill -0 "$step" 2>/dev/null; do
        $noted || { note_request "$out" "$mark" && noted=true; } || true
        # Not every launcher passes a signal on. A folder without its mark is not ready for the file.
        if $warned && [[ -f $out/$mark && ! -e $out/stop ]]; then
            echo "$stop_note" >"$out/stop" || true
        fi
        sleep 0.5 || true
    done
    wait "$step" || status=$?
    # Again, since a job that began at the same time, and was refused, may have left its own.
    if [[ ${command[0]} != resume && $status != 2 ]]; then note_request "$out" "$mark" || true; fi
    withdraw_stop "$out"
    # MPICH's mpirun often returns 0 for ranks that were signalled. If the work was in fact done,
    # the requeued job only prints the result.
    if [[ $status == 0 && ${launcher[0]} == mpirun ]] && preempted; then
        status=75
    fi

    if ((status != 0 && status != 2)); then
        if $warned; then
            requeue "Out of time"
        elif preempted; then
            requeue Pre-empted
        fi
    fi
    return "$status"
}

# note_request DIR MARK
note_request() {
    [[ -f $1/$2 ]] && echo "$request" >"$1/.request"
}

# require_same_request DIR
# Resuming takes no arguments, so other ones would get the results of the first.
require_same_request() {
    [[ -z $request || ! -f $1/.request || $(<"$1/.request") == "$request" ]] && return
    echo "gravogyro: $1 was begun with other arguments ( $(<"$1/.request"));" \
        "choose another folder, or give only the folder to resume it" >&2
    return 2
}

# withdraw_stop DIR
# A stop file of ours that was never read would stop the next job at once. The user's own stays.
withdraw_stop() {
    if grep -sqxF "$stop_note" "$1/stop"; then rm -f "$1/stop"; fi
}

# With a GraceTime only the ranks are told, and SLURM takes a job that then ends for finished.
preempted() {
    [[ $(SLURM_TIME_FORMAT=standard scontrol show job "$SLURM_JOB_ID") =~ [[:space:]]PreemptTime=[0-9] ]]
}

# requeue REASON
requeue() {
    local job=$SLURM_JOB_ID most=${GRAVOGYRO_REQUEUES:-20}
    [[ $most =~ ^[0-9]+$ ]] || most=0
    if [[ -n ${SLURM_ARRAY_TASK_ID:-} ]]; then
        job=${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID
    fi
    if ((${SLURM_RESTART_COUNT:-0} < 10#$most)); then
        echo "$1; requeueing job $job."
        scontrol requeue "$job"
    else
        echo "$1, and GRAVOGYRO_REQUEUES allows only $most requeues. Submit again to go on."
    fi
}
