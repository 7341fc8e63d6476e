# Sourced by the scripts beside it. Gives a fresh environment in $scratch, and `install_packages` for it.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch" build' EXIT
rm -rf build
if command -v uv >/dev/null; then
    python3 -m venv --without-pip "$scratch/venv"
else
    python3 -m venv "$scratch/venv"
    "$scratch/venv/bin/pip" install --quiet uv || true
fi
source "$scratch/venv/bin/activate"

# uv is many times quicker, but does not read pip's settings, so it may not reach an index that pip does.
install_packages() {
    uv pip install --quiet "$@" || { python -m ensurepip >/dev/null && python -m pip install --quiet "$@"; }
}
