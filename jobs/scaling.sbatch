#!/usr/bin/env bash
# Strong and weak scaling on 1, 2, 4, ... ranks, up to the job's tasks. Needs python3.
#   sbatch -A ACCOUNT -p PARTITION jobs/scaling.sbatch [DIR [OPTION of benchmarks/scaling]...]
#SBATCH --job-name=scaling
#SBATCH --ntasks=16
#SBATCH --time=02:00:00
#SBATCH --no-requeue
set -euo pipefail
home=${GRAVOGYRO_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=jobs/common.sh
source "$home/jobs/common.sh"

exec "$home/benchmarks/scaling" --mode slurm --out "${1:-out/scaling}" "${@:2}"
