package io.dslogins.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ValueNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;

/** Makes number nodes whose text is as it was written, since 1e3 or -0 may be an ID. */
@SuppressWarnings("serial") // It lives for one parse.
public final class VerbatimNumberFactory extends JsonNodeFactory {
  private final JsonParser parser;

  public VerbatimNumberFactory(JsonParser parser) {
    this.parser = parser;
  }

  @Override
  public ValueNode numberNode(BigDecimal value) {
    String written = written();
    return new DecimalNode(value) {
      @Override
      public String asText() {
        return written;
      }
    };
  }

  @Override
  public NumericNode numberNode(int value) {
    String written = written();
    return new IntNode(value) {
      @Override
      public String asText() {
        return written;
      }
    };
  }

  private String written() {
    try {
      return parser.getText();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
