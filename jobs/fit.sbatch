#!/usr/bin/env bash
# A fit, requeued until it has ended. It keeps fit.batch times --ranks-per-model tasks busy.
#   sbatch -A ACCOUNT -p PARTITION jobs/fit.sbatch DIR FILE.toml [OPTION of fit]...
#SBATCH --job-name=fit
#SBATCH --ntasks=12
#SBATCH --time=04:00:00
#SBATCH --signal=B:USR1@120
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
home=${GRAVOGYRO_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=jobs/common.sh
source "$home/jobs/common.sh"

see_through fit fit.plan.toml "${1:?give the folder for the fit}" "${@:2}"
