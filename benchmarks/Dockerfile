# The tools that "benchmarks/run --docker" needs. The runner copies itself, flite and the programs
# into the container, so this image is built once, however often the compiler changes.
ARG BASE_IMAGE=debian:bookworm-slim
FROM ${BASE_IMAGE}

# Empty when no engine of the run is GHC, which is most of the image's size.
ARG GHC_PACKAGE=ghc

# Java's package expects a folder for manuals, which slim images leave out.
RUN mkdir -p /usr/share/man/man1 \
 && apt-get update -q \
 && DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends \
      default-jre-headless gcc libc6-dev libgmp-dev ${GHC_PACKAGE} \
 && apt-get clean \
 && rm -rf /var/lib/apt/lists/*

ENV LANG=C.UTF-8
CMD ["sleep", "infinity"]
