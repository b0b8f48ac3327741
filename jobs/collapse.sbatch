#!/usr/bin/env bash
# One run, with a rank per task on any number of nodes, requeued until it is finished.
#   sbatch -A ACCOUNT -p PARTITION jobs/collapse.sbatch [DIR [FILE.toml] [--set KEY=VALUE]...]
#SBATCH --job-name=collapse
#SBATCH --ntasks=4
#SBATCH --time=01:00:00
#SBATCH --signal=B:USR1@120
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
home=${GRAVOGYRO_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=jobs/common.sh
source "$home/jobs/common.sh"

evolve "${1:-out/collapse}" "${@:2}"
