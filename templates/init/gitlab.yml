dossiers:
  stage: build
  image: node:22
  script:
    - npm install
    - npx --no probatum check
    - npx --no probatum build
  artifacts:
    paths: [out]

# Dossiers hold raw data, and Pages is often public, so this runs only if the variable PUBLISH_PAGES is true.
pages:
  stage: deploy
  image: node:22
  needs: [dossiers]
  rules:
    - if: $PUBLISH_PAGES == "true" && $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - cp -r out public
  artifacts:
    paths: [public]
