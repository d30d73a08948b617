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
    public async Task<string> RegisterAsync(object system) =>
        $"/v1/systems/{(await PostAsync("/v1/systems", system)).Expect(201).Text("id")}";

    public async Task<Answer> SendAsync(HttpMethod method, string path, object? body)
    {
        using var request = new HttpRequestMessage(method, path);
        request.Headers.Authorization = key is null ? null : new AuthenticationHeaderValue("Bearer", key);
        request.Content = body switch
        {
            null => null,
            HttpContent content => content,
            byte[] bytes => new ByteArrayContent(bytes),
            _ => new StringContent(
                body is string text ? text.Replace('\'', '"') : JsonSerializer.Serialize(body),
                Encoding.UTF8,
                "application/json"
            ),
        };
        using var response = await http.SendAsync(request);
        return new Answer(
            (int)response.StatusCode,
            response.Content.Headers.ContentType?.MediaType,
            await response.Content.ReadAsStringAsync()
        );
    }
}

public sealed record Answer(int Status, string? MediaType, string Body)
{
    public JsonNode Expect(int status)
    {
        Status.ShouldBe(status, Body);
        MediaType.ShouldBe(
            status >= 400 ? "application/problem+json"
            : status == 204 ? null
            : "application/json"
        );
        return status == 204 ? new JsonObject() : JsonNode.Parse(Body)!;
    }
}

internal static class JsonPaths
{
    /// <param name="path">Field names joined by dots. Each must exist; the last may be null.</param>
    public static JsonNode? Find(this JsonNode node, string path) =>
        path.Split('.')
            .Aggregate((JsonNode?)node, (parent, name) =>
                parent!.AsObject().TryGetPropertyValue(name, out var child)
                    ? child
                    : throw new KeyNotFoundException($"No {name} in {parent}")
            );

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
        foreach (var (name, value) in JsonNode.Parse($"{{{fields.Replace('\'', '"')}}}")!.AsObject())
        {
            copy[name] = value?.DeepClone();
        }

        return copy;
    }
}
