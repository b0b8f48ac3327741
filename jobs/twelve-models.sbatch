#!/usr/bin/env bash
# The paper's twelve models with W0 = 6, one per array task, in DIR/omega0-0.00 and so on.
#   sbatch -A ACCOUNT -p PARTITION jobs/twelve-models.sbatch [DIR [FILE.toml] [--set KEY=VALUE]...]
#SBATCH --job-name=twelve-models
#SBATCH --array=0-11
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=2
#SBATCH --time=00:30:00
#SBATCH --signal=B:USR1@120
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
home=${GRAVOGYRO_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=jobs/common.sh
source "$home/jobs/common.sh"

rotations=(0.00 0.05 0.10 0.20 0.30 0.40 0.50 0.60 0.70 0.80 0.90 1.00)
omega0=${rotations[SLURM_ARRAY_TASK_ID]}
evolve "${1:-out/twelve-models}/omega0-$omega0" --set preset=paper --set "model.omega0=$omega0" "${@:2}"
