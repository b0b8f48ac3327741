#!/usr/bin/env bash
# One run on the site's MPI, with a rank per task on any number of nodes, requeued until it is finished.
# Load the module of Open MPI, MPICH or Intel MPI first, so that its mpirun is on the PATH.
#   sbatch -A ACCOUNT -p PARTITION jobs/mpirun.sbatch [DIR [FILE.toml] [--set KEY=VALUE]...]
#SBATCH --job-name=mpirun
#SBATCH --ntasks=16
#SBATCH --time=04:00:00
#SBATCH --signal=B:USR1@120
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
home=${GRAVOGYRO_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=jobs/common.sh
source "$home/jobs/common.sh"

# A rank with threads must not be bound to one core.
launcher=(mpirun -n "$SLURM_NTASKS")
if ((${SLURM_CPUS_PER_TASK:-1} > 1)); then launcher+=(--bind-to none); fi
evolve "${1:-out/mpirun}" "${@:2}"
