package com.sh32sim.service.tenant;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.Client;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.Secured;
import com.sh32sim.service.SecuredOnBothDatabases;
import com.sh32sim.service.storage.Database;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class KeysTest {
    private final Client member = Secured.newTenant(Secured.shared());
    private final Client administrator = Secured.administrator(Secured.shared());

    @SecuredOnBothDatabases
    void aKeyIsShownOnceStoredHashedAndRevocable(RunningService service) {
        Client root = Secured.administrator(service);
        String keys = Secured.newTenant(service).tenant() + "/keys";
        Answer issued = root.post(keys, "{'name': 'CI', 'user': '学生 1', 'role': 'Instructor'}");
        Client holder = new Client(service, issued.string("token"));

        JsonNode me = holder.get("/me").json();
        assertThat(me.at("/caller/user/name").asString()).isEqualTo("学生 1");
        assertThat(me.at("/caller/role").asString()).isEqualTo("instructor");
        assertThat(root.get(keys).json()).map(key -> key.get("name").asString()).containsExactly("key", "CI");
        assertThat(root.get(issued.header("Location")).json())
                .isEqualTo(issued.json().asObject().without("token"));
        String stored = service.bean(Database.class)
                .readNow(sql ->
                        sql.sql("SELECT * FROM api_keys").query().listOfRows().toString());
        assertThat(stored)
                .contains(issued.string("id"))
                .doesNotContain(holder.token().substring(Keys.PREFIX.length()));

        root.delete(issued.header("Location")).bytes();

        holder.get("/usage").isRefused(401, "unauthorized", "revoked");
        assertThat(root.get(keys).json()).hasSize(1);
    }

    @SecuredOnBothDatabases
    void aKeyExpires(RunningService service) {
        Instant soon = Instant.now().plusSeconds(1000);
        Client tenant = Secured.newTenant(service);
        tenant.colleague("{'expiresAt': '" + soon + "'}").get("/usage").json();
        Client late = tenant.colleague("{'expiresAt': '" + soon + "', 'name': 'brief'}");

        service.bean(Database.class)
                .changeNow(sql -> sql.sql("UPDATE api_keys SET expires_at = created_at WHERE name = 'brief'")
                        .update());

        late.get("/usage").isRefused(401, "unauthorized", "expired");
    }

    @Test
    void keysShareAUserByNameOrIdAndOtherwiseTheDefaultOne() {
        String named = member.colleague("{'user': 'Student 1'}").userId();

        assertThat(member.colleague("{'role': 'instructor'}").userId())
                .isEqualTo(member.userId())
                .isNotEqualTo(named);
        assertThat(member.colleague("{'user': ' Student 1 '}").userId()).isEqualTo(named);
        assertThat(member.colleague("{'user': '" + named + "'}").userId()).isEqualTo(named);
        assertThat(Secured.newTenant(member.service())
                        .colleague("{'user': '" + named + "'}")
                        .userId())
                .isNotEqualTo(named);
        assertThat(administrator.get(member.tenant() + "/users").json())
                .map(user -> user.get("name").asString())
                .containsExactly("default", "Student 1");
    }

    @Test
    void onlyAdministratorsManageKeysAndOnlyTheServicesManagesTenants() {
        String tenant = member.tenant();
        Client own = member.colleague("{'role': 'administrator'}");

        for (Client lesser : List.of(member, member.colleague("{'role': 'instructor'}"))) {
            lesser.post(tenant + "/keys", "").isRefused(403, "forbidden", "needs the role administrator");
            lesser.get(tenant + "/keys").isRefused(403, "forbidden", "needs the role administrator");
            lesser.get(tenant + "/users").isRefused(403, "forbidden", "needs the role administrator");
            lesser.get("/audit").isRefused(403, "forbidden", "needs the role administrator");
        }
        assertThat(own.post(tenant + "/keys", "").status()).isEqualTo(201);
        assertThat(own.get("/tenants").json()).hasSize(1);
        own.post("/tenants", "{'name': 'Mine'}").isRefused(403, "forbidden", "service's administrator");
        own.send("PATCH", tenant + "/quotas", "{'streams': 9}").isRefused(403, "forbidden", "service's administrator");
        own.delete(tenant).isRefused(403, "forbidden", "service's administrator");
        own.post("/tenants/local/keys", "").isRefused(404, "not-found", "no tenant");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'role': 'king'}                          | Choose from: member, instructor, administrator",
                "{'user': 'one\\ntwo'}                     | 'user' must be one line",
                "{'user': 'Unborn', 'name': ' '}           | 'name' must be one line",
                "{'expiresAt': 'tomorrow'}                 | 'expiresAt' must be a time to come",
                "{'expiresAt': '2001-01-01T00:00:00Z'}     | 'expiresAt' must be a time to come",
                "{'owner': 'me'}                           | Unknown key 'owner'"
            })
    void aBadRequestLeavesNoKeyAndNoUser(String body, String cause) {
        administrator.post(member.tenant() + "/keys", body).isRefused(400, "bad-request", cause);

        assertThat(administrator.get(member.tenant() + "/keys").json()).hasSize(1);
        assertThat(administrator.get(member.tenant() + "/users").json()).hasSize(1);
    }
}
