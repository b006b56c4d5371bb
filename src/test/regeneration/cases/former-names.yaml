components:
  schemas:
    Login:
      properties:
        display_name: REMOVE
        label: {type: string, nullable: true, x-java-name: displayName, x-former-names: [display_name, title]}
        seen_time: {type: string, format: date-time, x-former-names: [seen_at]}
    LoginLinkUpdate:
      properties:
        due: {type: string, format: date-time, nullable: true, x-former-names: [deadline]}
