using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PvTwin.Tests.Support;

/// <summary>Speaks plain JSON, as a client does, so that a renamed field fails a test.</summary>
public sealed class Client(HttpClient http, string? key)
{
    public string? Key => key;

    public Task<Answer> GetAsync(string path) => SendAsync(HttpMethod.Get, path, null);

    /// <param name="body">Bytes, text in which ' stands for ", or an object to send as JSON.</param>
    public Task<Answer> PostAsync(string path, object body) => SendAsync(HttpMethod.Post, path, body);

    public async Task<JsonNode> ReadAsync(string path) => (await GetAsync(path)).Expect(200);

    public async Task<JsonNode> WriteAsync(string path, object body) => (await PostAsync(path, body)).Expect(200);

    public async Task<JsonNode> PutAsync(string path, object body) =>
        (await SendAsync(HttpMethod.Put, path, body)).Expect(200);

    /// <returns>The system's path.</returns>
    public async Task<string> RegisterAsync(object system)
    {
        var answer = await PostAsync("/v1/systems", system);
        return $"/v1/systems/{answer.Expect(201).Text("id")}";
    }

    public async Task<Answer> SendAsync(HttpMethod method, string path, object? body)
    {
        using var request = new HttpRequestMessage(method, path);
        request.Headers.Authorization = key is null ? null : new AuthenticationHeaderValue("Bearer", key);
        request.Content = body switch
        {
            null => null,
            HttpContent content => content,
            byte[] bytes => new ByteArrayContent(bytes),
            string text => AsJson(text.Replace('\'', '"')),
            _ => AsJson(JsonSerializer.Serialize(body)),
        };
        using var response = await http.SendAsync(request);
        return new Answer(
            (int)response.StatusCode,
            response.Content.Headers.ContentType?.MediaType,
            await response.Content.ReadAsStringAsync()
        );
    }

    private static StringContent AsJson(string json) => new(json, Encoding.UTF8, "application/json");
}

public sealed record Answer(int Status, string? MediaType, string Body)
{
    public JsonNode Expect(int status)
    {
        Status.ShouldBe(status, Body);
        if (status == 204)
        {
            MediaType.ShouldBeNull();
            return new JsonObject();
        }

        MediaType.ShouldBe(status >= 400 ? "application/problem+json" : "application/json");
        return JsonNode.Parse(Body)!;
    }
}

internal static class JsonPaths
{
    /// <param name="path">Field names joined by dots. Each must exist; the last may be null.</param>
    public static JsonNode? Find(this JsonNode node, string path)
    {
        JsonNode? found = node;
        foreach (var name in path.Split('.'))
        {
            var parent = found!.AsObject();
            if (!parent.TryGetPropertyValue(name, out found))
            {
                throw new KeyNotFoundException($"No {name} in {parent}");
            }
        }

        return found;
    }

    public static string Text(this JsonNode node, string path) => node.Find(path)!.GetValue<string>();

    public static double Number(this JsonNode node, string path) => node.Find(path)!.GetValue<double>();

    public static List<JsonNode> Items(this JsonNode node, string path = "items") =>
        [.. node.Find(path)!.AsArray().Select(item => item!)];

    public static JsonNode Year(this JsonNode outlook, int year) =>
        outlook.Items("years").Single(entry => entry.Number("year") == year);

    /// <summary>A copy with some fields replaced or added.</summary>
    public static JsonObject With(this JsonNode node, string fields)
    {
        var copy = node.DeepClone().AsObject();
        var changes = JsonNode.Parse("{" + fields.Replace('\'', '"') + "}")!.AsObject();
        foreach (var (name, value) in changes)
        {
            copy[name] = value?.DeepClone();
        }

        return copy;
    }
}
