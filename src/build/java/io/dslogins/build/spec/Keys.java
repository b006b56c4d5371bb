package io.dslogins.build.spec;

/** The private extensions through which the stages of the build talk. No spec should use them. */
public final class Keys {
  /** Dialect writes a part's file, line and path. Whatever reports a fault reads it. */
  public static final String PLACE = "x-place";

  /**
   * Dialect writes the JSON media type as the spec has it. OperationContract, the lint and drift
   * read it.
   */
  public static final String CONTENT_TYPE = "x-content-type";

  /** Dialect writes the Accept header, if one is needed. OperationContract reads it. */
  public static final String ACCEPT = "x-accept";

  /** Dialect writes a schema's default as text. Paging and the templates read it. */
  public static final String DEFAULT = "x-default";

  /** Dialect writes each pattern with its place. AllOf adds them up, and ValueRules reads them. */
  public static final String PATTERNS = "x-patterns";

  /** Dialect writes the values that are refused. AllOf adds them up, and ValueRules reads them. */
  public static final String NOT = "x-not";

  /** Dialect marks a oneOf, as it spells anyOf the same way. ModelClass reads it. */
  public static final String EXCLUSIVE = "x-exclusive";

  /**
   * Dialect writes the place of a schema with a discriminator and no oneOf. ModelClass reads it.
   */
  public static final String PARENT = "x-parent";

  /** Flattener writes the name of a variant's schema. Variant reads it. */
  public static final String VARIANT = "x-variant";

  /** Flattener writes the values that pick a variant. Variant reads them. */
  public static final String TAGS = "x-tags";

  /** Flattener writes the property that names a variant. Variant reads it. */
  public static final String DISCRIMINATOR = "x-discriminator";

  /** Bundle lists the schemas that only a reference has brought in. SchemaUse reads it. */
  public static final String ADOPTED = "x-adopted-schemas";

  /** SchemaUse lists the schemas of an operation before they are merged, and reads it after. */
  public static final String USES = "x-uses";

  /** ComparedSpec marks a part that could not be read, and throws if drift compares it. */
  public static final String FAULT = "x-fault";

  /** OperationFilter and ClientCodegen mark what gets no code. This one is the generator's own. */
  public static final String INTERNAL = "x-internal";

  /**
   * ClientCodegen and ValueRules attach a value's rules. ValueRules and the templates read them.
   */
  public static final String RULES = "x-rules";

  /** ClientCodegen attaches an operation's JavaMethod for the templates. */
  public static final String METHOD = "x-method";

  /** ClientCodegen attaches a schema's ModelClass for the templates. */
  public static final String CLASS = "x-class";

  /** ClientCodegen attaches an operation's SampleCalls for the templates. */
  public static final String SAMPLES = "x-samples";

  /** ValueRules attaches a parameter's example. SampleCalls reads it. */
  public static final String SAMPLE = "x-sample";

  /** ClientCodegen and JavaMethod write where a parameter travels. The reference shows it. */
  public static final String IN = "x-in";

  private Keys() {}
}
