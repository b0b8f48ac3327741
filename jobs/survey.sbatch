#!/usr/bin/env bash
# A survey with a rank per task on any number of nodes, requeued until every model has ended.
#   sbatch -A ACCOUNT -p PARTITION jobs/survey.sbatch DIR [FILE.toml] --vary KEY=VALUES... [OPTION of survey]...
#SBATCH --job-name=survey
#SBATCH --ntasks=64
#SBATCH --time=04:00:00
#SBATCH --signal=B:USR1@120
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
home=${GRAVOGYRO_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=jobs/common.sh
source "$home/jobs/common.sh"

see_through survey survey.plan/options.toml "${1:?give the folder for the survey}" "${@:2}"
