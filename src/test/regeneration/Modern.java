package regeneration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.api.DefaultApi;
import io.dslogins.api.PetsApi;
import io.dslogins.api.PetsApi.SearchPetsParams;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.model.Cat;
import io.dslogins.model.Date;
import io.dslogins.model.DateTime;
import io.dslogins.model.Pet;
import io.dslogins.model.Point;
import io.dslogins.model.Shape;
import io.dslogins.model.ShapeMode;
import io.dslogins.model.ShapeVersion;
import io.dslogins.model.Sold;
import io.dslogins.model.User;
import io.dslogins.sandbox.Sandbox;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Calls the client from modern.yaml and the files in parts/. */
public final class Modern extends Caller {
  private static final Pet CAT = Pet.ofCat(Cat.builder().kind("cat").lives(9).build());

  private final DefaultApi untagged = client.api(DefaultApi.class);
  private final PetsApi api = client.api(PetsApi.class);

  public Modern(WireMockServer server) {
    super(server);
  }

  private Pet read(String json) {
    reply(200, json);
    return untagged.savePet(CAT);
  }

  public void aDiscriminatorPicksTheVariant() {
    assertThat(read("{'kind':'cat','lives':'9'}")).isEqualTo(CAT);
    assertThat(sentBody()).isEqualTo("{'kind':'cat','lives':9}");
    assertThat(sent().getHeader("Content-Type")).isEqualTo("application/merge-patch+json");
    assertThat(sent().getHeader("Accept")).isEqualTo("application/vnd.pets+json");
    Pet dog = read("{'kind':'dog','lives':1,'$price':'9','tricks':['sit',null]}");
    assertThat(dog.asCat()).isNull();
    assertThat(dog.asDog().getPrice()).isEqualTo("9");
    assertThat(dog.asDog().getTricks()).containsExactly("sit", null);
    assertThat(stored(dog)).isEqualTo(dog);
    assertThatThrownBy(() -> read("{'kind':'cat'}"))
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageContaining("lives is missing");
  }

  public void variantsThatOnlyExtendOneParentKeepTheirOwnClasses() {
    reply(200, "{'kind':'Sold'}");
    assertThat(api.lastEvent().asSold()).isEqualTo(Sold.builder().kind("Sold").build());
    assertThat(api.lastEvent().asBorn()).isNull();
    assertThat(Sold.class.isAnnotationPresent(Deprecated.class)).isFalse();
  }

  public void aSchemaThatIsNamedLikeATypeOfTheGeneratorIsAClass() {
    DateTime time = DateTime.builder().zone("UTC").build();
    var date = Date.builder().time(time).day(LocalDate.EPOCH).build();
    assertThat(stored(date).getTime().getZone()).isEqualTo("UTC");
  }

  public void anUnknownVariantIsKeptAndWrittenBack() {
    Pet fish = read("{'kind':'fish','pin':'hunter2','fins':[1.50]}");
    assertThat(fish.isKnown()).isFalse();
    assertThat(fish.toString()).doesNotContain("hunter2");
    untagged.savePet(stored(fish));
    assertThat(sentBody()).isEqualTo("{'kind':'fish','pin':'hunter2','fins':[1.50]}");
  }

  public void aVariantKeepsItsLimitsAndReadOnlyMarks() {
    untagged.savePet(read("{'kind':'cat','lives':1,'chip':'c'}"));
    assertThat(sentBody()).isEqualTo("{'kind':'cat','lives':1}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> untagged.savePet(Pet.ofCat(CAT.asCat().toBuilder().lives(10).build())))
        .withMessageContaining("lives");
  }

  public void scopesNameThePermissionAndAPublicOperationGetsNoKey() {
    reply(403, "");
    assertThatThrownBy(() -> untagged.savePet(CAT)).hasMessageContaining("permission pets_write");
    reply(200, "[true,null]");
    assertThat(api.statusGet()).containsExactly(true, null);
    assertThat(sent().containsHeader("Authorization")).isFalse();
  }

  public void anExtensionNamesThePagersParametersOrTurnsItOff() {
    try (Sandbox sandbox = Sandbox.startEmpty();
        var own = sandbox.clientBuilder().build()) {
      var params =
          SearchPetsParams.builder()
              .colours(List.of("a", "b"))
              .where(Map.of("age", Map.of("gt", 1)))
              .build();
      assertThat(own.api(PetsApi.class).searchPetsPager(params).toList()).hasSize(3);
      assertThat(sandbox.requests().get(1).getUri().getQuery())
          .isEqualTo("skip=1&take=2&colours=a|b&where[age][gt]=1");
    }
    assertThat(PetsApi.class.getMethods())
        .noneMatch(method -> method.getName().equals("listUnpagedPager"));
  }

  public void otherFilesAliasesAndOpenApi31AreRead() {
    reply(
        200,
        "{'label':null,'version':'v1','size':[1,2],'owner':{'user_id':'u'},'maker':null,'corner':{'x':1},'weight':'1.50','form':{'type':'square','side':2},'contact':{'email':'e','phone':'p'},'mode':'FAST','either':{'a':'a'}}");
    Shape shape = api.putShape(Shape.builder().clearLabel().clearMaker().build());
    assertThat(sentBody()).isEqualTo("{'label':null,'maker':null}");
    assertThat(shape.getVersion()).isEqualTo(ShapeVersion.V1);
    assertThat(shape.getSize().asListOfInteger()).containsExactly(1, 2);
    assertThat(shape.getOwner()).isEqualTo(User.builder().userId("u").build());
    assertThat(shape.getWeight()).isEqualTo("1.50");
    assertThat(shape.getForm().asCircle()).isNull();
    assertThat(shape.getForm().asSquare().getSide()).isEqualTo("2");
    assertThat(
            shape.getContact().asWithEmail().getEmail()
                + shape.getContact().asWithPhone().getPhone())
        .isEqualTo("ep");
    assertThat(shape.getMode()).isEqualTo(ShapeMode.FAST);
    assertThat(shape.getEither().getA()).isEqualTo("a");
    for (var tooMuch :
        List.of(
            shape.toBuilder().label("12345"),
            shape.toBuilder().hint("123"),
            shape.toBuilder().corner(Point.builder().x(0).build()))) {
      assertThatIllegalArgumentException().isThrownBy(() -> api.putShape(tooMuch.build()));
    }
  }
}
