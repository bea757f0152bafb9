# Marks every push on the public cases. The pipeline's Tests tab lists each exercise, and the job's log has the report.
# The job is green at full marks; add --stage 1 to both commands to be judged on that stage alone.
grade:
  image: eclipse-temurin:17-jdk
  timeout: 15 minutes
  interruptible: true
  script:
    - bash ./satlab grade --public --format junit --out target/junit.xml
    - bash ./satlab grade --public --fail-under 100
  artifacts:
    when: always
    reports:
      junit: target/junit.xml
